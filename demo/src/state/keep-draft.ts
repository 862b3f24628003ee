import { toDraft, type Draft } from './documents.js';
import { fromFragment } from './share-link.js';
import type { Workbench } from './workbench.js';

const KEY = 'schema-form-playground';

/** Starts from the tab's last draft, else from `fallback`, and opens share links over that. */
export async function keepDraft(bench: Workbench, fallback: Draft, current: () => Draft): Promise<void> {
  const openLink = async (): Promise<boolean> => {
    try {
      const draft = await fromFragment(location.hash);
      if (!draft) return false;
      bench.replace(draft, 'Opened the shared link.');
      // Else a reload would open the link again, over what has been typed since.
      history.replaceState(null, '', location.pathname + location.search);
      return true;
    } catch (error) {
      bench.notify({ text: `${(error as Error).message} Nothing here has been changed.`, isError: true });
      return false;
    }
  };
  const saved = restore();
  if (saved) bench.replace(saved);
  if (!(await openLink()) && !saved) {
    const { notice } = bench;
    bench.replace(fallback);
    bench.notify(notice);
  }
  addEventListener('hashchange', openLink);
  addEventListener('pagehide', () => save(current()));
  // A phone may discard a hidden tab without any other event.
  document.addEventListener('visibilitychange', () => save(current()));
}

function restore(): Draft | undefined {
  try {
    return toDraft(JSON.parse(sessionStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

function save(draft: Draft): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch (error) {
    console.warn('The playground cannot keep its draft over a reload.', error);
  }
}
