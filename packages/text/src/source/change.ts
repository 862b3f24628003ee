/** One stretch of a text, and how much longer it has become. */
export interface Change {
  from: number;
  /** In the text before. */
  to: number;
  growth: number;
}

/** The smallest change that leads from one text to another. */
export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const growth = after.length - before.length;
  let [from, to] = [0, before.length];
  while (from < shorter && before.charCodeAt(from) === after.charCodeAt(from)) from++;
  while (to > from && to + growth > from && before.charCodeAt(to - 1) === after.charCodeAt(to + growth - 1)) to--;
  return { from, to, growth };
}
