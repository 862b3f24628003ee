/** Resolves once the parser, and a framework that hydrates around the element, are done with its children. */
export async function whenHandedOver(host: Element): Promise<void> {
  const page = host.ownerDocument;
  if (page.readyState === 'loading')
    await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
  if (!host.hasAttribute('defer-hydration')) return;
  await new Promise<void>((resolve) =>
    new MutationObserver((_, observer) => {
      observer.disconnect();
      resolve();
    }).observe(host, { attributeFilter: ['defer-hydration'] }),
  );
}

/**
 * Watches for what a control would lose if it were replaced now: a press, a composition, an open list or half a date.
 * @returns What waits until there is none.
 */
export function watchUser(root: Element): () => Promise<void> {
  const listening = new AbortController();
  let isComposing = false;
  for (const type of ['compositionstart', 'compositionupdate', 'compositionend'])
    root.addEventListener(type, () => (isComposing = type !== 'compositionend'), { signal: listening.signal });
  const inUse = CSS.supports('selector(:open)') ? ':active, :is(select, input):open' : ':active';
  const isBusy = () =>
    isComposing ||
    !!root.querySelector(inUse) ||
    !!root.querySelector<HTMLInputElement>('input:focus')?.validity.badInput;
  return async () => {
    // No event tells of all these ends. After a release, the click has yet to come.
    while (isBusy()) await new Promise((resolve) => setTimeout(resolve, 100));
    listening.abort();
  };
}
