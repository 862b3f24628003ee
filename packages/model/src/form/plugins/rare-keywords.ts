import { encodedUrl } from '../../edits/encode-url.js';
import { respellDate } from '../../edits/respell-date.js';
import { choiceMessage } from '../../errors/choice-messages.js';
import { patternMessage } from '../../errors/pattern-message.js';
import { rareMessage } from '../../errors/rare-messages.js';
import type { FormState } from '../../state/form-state.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';

export { warningFor } from '../../ui-schema/ui-warnings.js';

export function createPlugin(form: FormState, store: Store): Plugin {
  return {
    configure: () => ({ rareMessage, choiceMessage, patternMessage, respellDate }),
    finishTyping() {
      const errors = form.errors.flatMap((error) => [error, ...(error.alternatives?.flat() ?? [])]);
      for (const { instanceLocation: pointer = '', params } of errors) {
        const text = /^[ui]ri(-reference)?$/.test(`${params?.format}`) && encodedUrl(form.fieldAt(pointer));
        if (text) store.dispatch({ origin: 'user', type: 'setText', pointer, text, partial: false });
      }
    },
  };
}
