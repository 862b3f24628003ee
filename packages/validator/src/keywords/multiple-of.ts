import { withOperand } from './operand.js';

export const multipleOf = withOperand(
  'a number above 0',
  (value, isLiteral) =>
    Number.isFinite(value) && (isLiteral ? (value as number) > 0 : value) ? (value as number) : undefined,
  (instance: number, divisor) => !divides(divisor, instance) && [`must be a multiple of ${divisor}`, { divisor }],
  'number',
);

/** Works on the decimal digits, because in binary 0.3 is no multiple of 0.1. */
function divides(divisor: number, dividend: number): boolean {
  if (!Number.isFinite(dividend)) return false;
  const [a, aExponent] = decimal(dividend);
  const [b, bExponent] = decimal(divisor);
  const scale = 10n ** BigInt(Math.abs(aExponent - bExponent));
  return (aExponent > bExponent ? (a * scale) % b : a % (b * scale)) === 0n;
}

function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
