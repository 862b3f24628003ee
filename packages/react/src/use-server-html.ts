import * as React from 'react';

/**
 * The HTML to show. A newer one, as after a server action, takes its place unless the user has typed since the last submit.
 * @returns Also a key that changes with it, and a function for the element once it is there.
 */
export function useServerHtml(
  html: string | undefined,
): [string | undefined, number, (element: Element) => () => void] {
  const [shown, setShown] = React.useState({ html, key: 0 });
  const isUnsent = React.useRef(false);
  React.useEffect(() => {
    if (html && !isUnsent.current) setShown((old) => (html === old.html ? old : { html, key: old.key + 1 }));
  }, [html]);
  const watch = React.useCallback((element: Element) => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    element.addEventListener('input', () => (isUnsent.current = true), options);
    element.closest('form')?.addEventListener('submit', () => (isUnsent.current = false), options);
    element.removeAttribute('defer-hydration');
    return () => listening.abort();
  }, []);
  return [shown.html, shown.key, watch];
}
