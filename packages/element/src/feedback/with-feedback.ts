import type { View } from '../view.js';
import type { Feedback } from './feedback.js';

/** Shared, as two `import()` calls may resolve in either order, and removals must be heard in theirs. */
let loading: Promise<typeof import('./feedback.js')> | undefined;

/** Loads announcements and undo when they are first needed. The form works without them. */
export function withFeedback(view: View, use: (feedback: Feedback) => void): void {
  const failed = (error: unknown) => {
    loading = undefined;
    console.warn(error);
  };
  view.waitFor((loading ??= import('./feedback.js')).then(({ feedbackOf }) => use(feedbackOf(view)), failed));
}
