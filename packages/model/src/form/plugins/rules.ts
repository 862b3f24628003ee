import { Rules } from '../../checks/rules.js';
import type { FormState } from '../../state/form-state.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';

export { toJsonSchema } from '../../checks/standard-schema.js';

export function createPlugin(form: FormState, store: Store): Plugin {
  return new Rules(form, store.refresh);
}
