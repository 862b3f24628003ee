import type { Node, TextFormat } from '../source/tree.js';

/** A number in the kind of spelling of the one before it: with a point, or in its base. */
export function spellNumber(number: number, like: Node | undefined, format: TextFormat): string {
  const old = typeof like?.value === 'number' ? (like.plain ?? '') : '';
  if (Number.isSafeInteger(number) && number >= 0) {
    if (old.startsWith('0x')) {
      const digits = number.toString(16);
      return `0x${/[A-F]/.test(old) ? digits.toUpperCase() : digits}`;
    }
    if (old.startsWith('0o')) return `0o${number.toString(8)}`;
    // Only under `%YAML 1.1` is a leading zero octal here, as it is for other readers. Elsewhere it must go.
    if (/^0\d+$/.test(old) && Number(old) !== like!.value) return `0${number.toString(8)}`;
  }
  const text = String(number);
  const isFloat = old.includes('.') || (like?.tag?.name === '!!float' && typeof like.value === 'number');
  if (isFloat && /^-?\d+$/.test(text)) return text + (/\.0+$/.exec(old)?.[0] ?? '.0');
  // YAML 1.1 takes an exponent without a point for text.
  return format === 'yaml' ? text.replace(/^(-?\d+)e/, '$1.0e') : text;
}
