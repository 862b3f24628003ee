import { characterEntities } from 'character-entities';

const CHARACTERS = new Map(Object.entries(characterEntities));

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
