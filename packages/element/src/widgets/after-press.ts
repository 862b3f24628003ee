/** What ends a press. The list of a native select swallows the release, so keys and edits count too. */
const RELEASES = ['mouseup', 'dragend', 'keydown', 'input'];

let waiting: (() => void)[] | undefined;

addEventListener('mousedown', () => (waiting ??= []), true);
for (const type of RELEASES) {
  addEventListener(
    type,
    () => {
      const due = waiting;
      waiting = undefined;
      due?.forEach((work) => work());
    },
    true,
  );
}

/**
 * For an edit that leaving a box brings about. During a press it would shift the layout, and the click would miss
 * its target; so it waits for the release, which is still before the click.
 */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work);
  // Removing a focused box in the middle of drawing also leaves it.
  else queueMicrotask(work);
}
