import type { View } from '../view.js';
import type { Feedback } from './feedback.js';

/** Loads announcements and undo when they are first needed. The form works without them. */
export function withFeedback(view: View, use: (feedback: Feedback) => void): void {
  view.waitFor(import('./feedback.js').then(({ feedbackOf }) => use(feedbackOf(view)), console.warn));
}
