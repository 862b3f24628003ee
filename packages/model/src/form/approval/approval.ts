import { PLAIN } from '../../fields/field.js';
import type { Presentation, Presenter } from '../../fields/pass.js';
import { originalShape } from '../../ui-schema/presented-shape.js';
import { sameItems } from '../../common/same-items.js';
import type { FormState } from '../../state/form-state.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';
import { describeExactly } from './exact-text.js';
import { inFull } from './show-all.js';

/** For a value that the user is to approve: `streaming` and `showAll`. */
export function createPlugin(form: FormState, store: Store): Plugin {
  let wasStreamed = false;
  let made: [inputs: unknown[], Presenter] | undefined;
  return {
    get isPending() {
      return !!store.options.streaming;
    },
    configure({ streaming = false, showAll = false }, _, { presenter }) {
      wasStreamed ||= streaming;
      // Once there is one it stays, as it must take its options off the fields again.
      if (!(made || streaming || showAll)) return undefined;
      const inputs = [presenter, streaming, showAll];
      if (!made || !sameItems(made[0], inputs)) made = [inputs, presenterFor(presenter, streaming, showAll)];
      return {
        presenter: made[1],
        ...(wasStreamed && { defaults: 'hint' }),
        ...(streaming && { showErrors: 'submit' }),
        ...(showAll && { markdown: false }),
      };
    },
    compute() {
      if (store.options.showAll && form.session!.excess) throw form.session!.excess;
    },
    describe: (field, data) => (store.options.showAll ? describeExactly(form.language, field, data) : undefined),
  };
}

function presenterFor(inner: Presenter | undefined, streaming: boolean, showAll: boolean): Presenter {
  const waiting = new WeakMap<Presentation, Presentation>();
  return {
    arrange: (field, members) => inner?.arrange(field, members) ?? members,
    present(field, presented) {
      const shape = originalShape(presented);
      const given = inner?.present(field, presented) ?? PLAIN;
      const shown = showAll ? inFull(field, given.shape ?? shape, given) : given;
      if (!streaming || field.parent) return shown;
      const button = shown.ui.submitButtonOptions;
      const submitButtonOptions = { ...button, props: { ...button?.props, disabled: true } };
      if (!waiting.has(shown))
        waiting.set(shown, { ...shown, ui: Object.freeze({ ...shown.ui, submitButtonOptions }) });
      return waiting.get(shown)!;
    },
  };
}
