// The form's DOM hooks as CSS selectors, for use inside its shadow root.

export const wrapperSelector = (pointer: string): string => `[data-pointer=${JSON.stringify(pointer)}]`;

export const controlSelector = (pointer: string): string =>
  `:is(input, select, textarea)[name=${JSON.stringify(pointer)}]`;

/** All parts with this name, or those whose nearest wrapper is that of `pointer`. */
export function partSelector(name: string, pointer?: string): string {
  const part = `[part~="${name}"]`;
  if (pointer === undefined) return part;
  const own = wrapperSelector(pointer);
  const inner = `${own} [data-pointer]:not(${own})`;
  return `${part}:is(${own}, ${own} *):not(${inner}, ${inner} *)`;
}
