import type { Binding } from './binding.js';

/** Gives what `load` gives. Until that is there it gives nothing, and draws each field that has asked again later. */
export function onDemand<T>(load: () => Promise<T>): (binding: Binding) => T | undefined {
  let loaded: T | undefined;
  return ({ view, field }) => {
    if (!loaded) {
      view.waitFor(
        load().then((result) => {
          loaded = result;
          field.listener?.();
        }, console.warn),
      );
    }
    return loaded;
  };
}

/** What refines a control that is drawn already, and that works without it. */
export const refinements = onDemand(() => import('./refinements.js'));
