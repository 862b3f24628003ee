import { CHARACTER_NAMES } from './character-names.js';

const CHARACTERS = new Map(
  [...CHARACTER_NAMES.matchAll(/(\S+)=(\S+)/g)].flatMap(([, names, codes]) => {
    const text = String.fromCodePoint(...codes!.split('+').map((code) => parseInt(code, 16)));
    return names!.split(',').map((name) => [name, text] as const);
  }),
);

function characterOf(code: number): string {
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : '\ufffd';
}

/** Resolves character references. The lexer leaves them to the HTML parser, which never sees this text. */
export function decode(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (written, digits?: string, name?: string) =>
    digits ? characterOf(Number(`0${digits}`)) : (CHARACTERS.get(name!) ?? written),
  );
}
