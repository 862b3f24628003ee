import type { View } from '../view.js';
import type { Binding } from './binding.js';

/**
 * Gives what `load` gives, and nothing until that is there.
 * @returns A function whose `arrived` is called only if it had to wait.
 */
export function lazily<T>(load: () => Promise<T>): (view: View, arrived?: (loaded: T) => void) => T | undefined {
  let loaded: T | undefined;
  let loading: Promise<T> | undefined;
  return (view, arrived) => {
    if (loaded) return loaded;
    loading ??= load()
      .then((result) => (loaded = result))
      .finally(() => (loading = undefined));
    view.waitFor(arrived ? loading.then(arrived) : loading, load);
    return undefined;
  };
}

/** Like `lazily`, and draws each field that has had to wait again. */
export function onDemand<T>(load: () => Promise<T>): (binding: Binding) => T | undefined {
  const get = lazily(load);
  return ({ view, field }) => get(view, () => field.listener?.());
}

/** What refines a control that is drawn already, and that works without it. */
export const refinements = onDemand(() => import('./refinements.js'));
