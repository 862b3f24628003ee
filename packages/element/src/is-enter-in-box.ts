/** Whether a key is the Enter that would submit a native form, and nothing has taken it yet. */
export function isEnterInBox({ key, target, isComposing, defaultPrevented }: KeyboardEvent): boolean {
  const isBox = target instanceof HTMLInputElement && !/file|color|button|submit/.test(target.type);
  return key === 'Enter' && isBox && !isComposing && !defaultPrevented;
}
