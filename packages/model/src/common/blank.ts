import { isObject, keysOf, type Json } from '#validator';

export function isBlank(value: Json | undefined): boolean {
  return value === undefined || value === null || value === '';
}

export function hasNoMembers(value: Json | undefined): boolean {
  return Array.isArray(value) ? value.length === 0 : isObject(value) && keysOf(value).length === 0;
}

/** Whether losing this value would lose something that was entered. */
export function isFilled(value: Json | undefined): boolean {
  return typeof value === 'object' ? Object.values(value ?? {}).some(isFilled) : !!value || value === 0;
}
