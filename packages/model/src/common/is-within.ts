/** Whether a JSON Pointer is another one, or leads into it. */
export function isWithin(inner: string, outer: string): boolean {
  return `${inner}/`.startsWith(`${outer}/`);
}
