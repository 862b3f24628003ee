import { useLayoutEffect } from 'react';

/** Has the browser ask before the page is closed, reloaded or left. */
export function useLeaveWarning(isUnsaved: boolean): void {
  useLayoutEffect(() => {
    // A listener can keep a page out of the back/forward cache, so there is one only while it is needed.
    if (!isUnsaved) return undefined;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isUnsaved]);
}
