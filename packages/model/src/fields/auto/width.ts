import type { Shape } from '../../schema/shape.js';

/** The widths that a control can have, in characters. Few sizes look tidier than exact ones, and each is a class. */
const WIDTHS = [4, 6, 10, 16, 20, 30, 40] as const;

/** The longest text that a simple anchored pattern matches, such as `^\d{5}(-\d{4})?$`. */
function lengthOfPattern(pattern: unknown): number {
  if (typeof pattern !== 'string' || !/^\^.*\$$/.test(pattern)) return Infinity;
  const atoms = pattern.slice(1, -1).replace(/\\.|\[(\\.|[^\]\\])*]/g, 'x');
  if (/[*+|]|,}|\)\{/.test(atoms)) return Infinity;
  const counts = [...atoms.replace(/\(\?:|[()?]/g, '').matchAll(/.(?:\{(?:\d+,)?(\d+)})?/g)];
  return counts.reduce((sum, [, count = 1]) => sum + Number(count), 0);
}

function lengthOfNumber(shape: Shape): number {
  const most = Math.min(shape.limit('maximum'), shape.limit('exclusiveMaximum'));
  // A bound such as that of a 64-bit integer says nothing of what people enter.
  return most < 1e9 ? String(Math.trunc(most)).length + (shape.type === 'integer' ? 0 : 3) : 10;
}

/** @param usual What a field of its name or format holds. */
export function widthOf(shape: Shape, usual = Infinity): number {
  const most =
    shape.kind === 'number'
      ? usual < Infinity
        ? usual
        : lengthOfNumber(shape)
      : Math.min(usual, shape.limit('maxLength'), lengthOfPattern(shape.annotation('pattern')));
  return WIDTHS.find((width) => width >= most) ?? WIDTHS.at(-1)!;
}
