import { Rules } from '../../checks/rules.js';
import type { FormState } from '../../state/form-state.js';
import { FEATURES } from '../features.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';

export { toJsonSchema } from '../../checks/standard-schema.js';

export function createPlugin(form: FormState, { loader, refresh }: Store): Plugin {
  return new Rules(form, refresh, (result) => {
    const readers = loader.use(FEATURES.serverErrors);
    return (
      readers?.readErrors(result, form, form.part, true) ??
      (loader.failed.has(FEATURES.serverErrors) ? 'failed' : 'pending')
    );
  });
}
