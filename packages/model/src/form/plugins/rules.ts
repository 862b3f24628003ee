import { Rules } from '../../checks/rules.js';
import type { FormState } from '../../state/form-state.js';
import { FEATURES } from '../features.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';

export { toJsonSchema } from '../../checks/standard-schema.js';

/** Gives the rules the readers of server errors, which load when a validator first returns an unusual shape. */
class RulesPlugin extends Rules {
  #isWaiting = false;

  constructor(
    private readonly state: FormState,
    { loader, refresh }: Store,
  ) {
    super(state, refresh, (result) => {
      const readers = loader.use(FEATURES.serverErrors);
      if (readers) return readers.readErrors(result, state, state.part, true);
      this.#isWaiting = !loader.failed.has(FEATURES.serverErrors);
      return this.#isWaiting ? 'pending' : 'failed';
    });
  }

  /** The store configures its plugins whenever a module has loaded or failed to. */
  override configure(options: Store['options']): void {
    super.configure(options);
    if (this.#isWaiting) this.state.refresh();
    this.#isWaiting = false;
  }
}

export function createPlugin(form: FormState, store: Store): Plugin {
  return new RulesPlugin(form, store);
}
