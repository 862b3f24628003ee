/** The tags whose numbers are known without asking `Intl`, the first use of which takes longer than a small form. */
export const PLAIN_ENGLISH = /^en(-US|-GB)?$/;

type Marks = [groups: string, decimal: string];

const marks = new Map<string, Marks | undefined>();

/** For a language that it has no data for, the browser goes by its own, or by a stub whose months are M01 to M12. */
export function hasLocaleData(language: string): boolean {
  return !!marksOf(language);
}

/** Money can have a thousands separator of its own: Austria writes 1 500, but € 1.500. */
function marksOf(language: string): Marks | undefined {
  if (PLAIN_ENGLISH.test(language)) return [',', '.'];
  if (!marks.has(language)) {
    const mark = (type: string, style?: 'currency') =>
      new Intl.NumberFormat(language, { numberingSystem: 'latn', style, currency: 'EUR' })
        .formatToParts(1234567.5)
        .find((part) => part.type === type)?.value ?? '';
    const decimal = mark('decimal');
    const hasData =
      Intl.NumberFormat.supportedLocalesOf(language)[0] &&
      !/^M\d/.test(new Date().toLocaleString(language, { month: 'long' }));
    marks.set(
      language,
      hasData ? [mark('group') + mark('group', 'currency').replace(decimal, ''), decimal] : undefined,
    );
  }
  return marks.get(language);
}

/** The text for an input: every digit, the language's decimal mark, and nothing that could be misread as grouping. */
export function numberText(value: number, language: string): string {
  const text = String(value);
  if (Number.isInteger(value)) return text;
  const decimal = marksOf(language)?.[1];
  return decimal ? text.replace('.', decimal) : parseNumber(text, language) === value ? text : `${text}0`;
}

/** Unicode keeps the digits of each script in a run from zero to nine. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Digits in groups of three, or of two before the last as in India, with one mark between them. */
const GROUPED = /^(?!0)(\d{1,3}(\D)(\d{3}\2)*|\d\d?,(\d\d,)+)\d{3}$/;

/**
 * Reads a number as people type and paste it, or says why the text is none.
 * @param isInteger Refuses what looks like thousands but would be read as a fraction, such as `1.000` in English.
 */
export function parseNumber(
  text: string,
  language: string,
  isInteger = false,
): number | 'notNumber' | 'tooPrecise' | 'ambiguousNumber' {
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, latinDigit)
    // Fullwidth forms only: wider folding would read 10² as 102.
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[−‒–]/g, '-')
    .trim()
    // Tabs and line breaks stay, and are refused: they separate cells.
    .replace(/[\p{Zs}'’٬]/gu, ' ');
  const [, sign, digits, exponent] = /^([+-]?) ?([\d.,٫ ]+)(?:e([+-]?\d+))?$/i.exec(plain) ?? [];
  if (!digits || !/\d/.test(digits)) return 'notNumber';

  const last = Math.max(...[...'.,٫'].map((mark) => digits.lastIndexOf(mark)));
  const mark = digits[last] ?? '';
  const looksGrouped = GROUPED.test(digits);
  const isRepeated = !mark || digits.indexOf(mark) < last;
  if (looksGrouped && !isRepeated && !marksOf(language)) return 'ambiguousNumber';
  const isThousands = looksGrouped && (isRepeated || marksOf(language)![0].includes(mark));
  if (isInteger && looksGrouped && !isThousands && !exponent) return 'notNumber';
  const [whole, fraction] = last < 0 || isThousands ? [digits, ''] : [digits.slice(0, last), digits.slice(last + 1)];
  const isGrouped = GROUPED.test(whole) && (isThousands || !whole.includes(mark));
  if (!(isGrouped || /^\d*$/.test(whole)) || !/^(\d{3} )*\d*$/.test(fraction)) return 'notNumber';

  const [integer, decimals] = [whole, fraction].map((part) => part.replace(/\D/g, ''));
  const value = Number(`${sign}${integer}.${decimals}0e${exponent ?? 0}`);
  const held = Number.isFinite(value) && significant(value.toExponential().split('e')[0]!);
  return held === significant(integer! + decimals!) ? value + 0 : 'tooPrecise';
}

function significant(digits: string): string {
  return /[1-9](\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? '';
}
