import MagicString from 'magic-string';
import { type ESTree, parseSync, type Plugin, Visitor } from 'vite';
import type { Names } from './internal-names.js';
import { withSourceMap } from './with-source-map.js';

/** By their frequency in minified code, which is what compresses best. */
const LETTERS = [...'etnrisaolcudfphmgvybxwkjqzSCETAONRIMLDPFBVUHWGKJXYZQ'];

function shortNames({ internal, kept }: Names): Map<string, string> {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !kept.includes(name));
  return new Map(internal.map((name, index) => [name, free[index] ?? name]));
}

/** Replaces property names in our own modules, once their types are stripped. Libraries stay as they are. */
export function shortenNames(names: Names, isOwn: (file: string) => boolean) {
  const replacements = shortNames(names);
  return {
    name: 'shorten-names',
    transform(code: string, id: string) {
      if (!isOwn(id)) return;
      const edited = new MagicString(code);
      const rename = (key: ESTree.Node, computed: boolean, shorthand = false) => {
        const short = key.type === 'Identifier' && !computed && replacements.get(key.name);
        if (short) edited.update(key.start, key.end, shorthand ? `${short}: ${key.name}` : short);
      };
      new Visitor({
        MemberExpression: ({ property, computed }) => rename(property, computed),
        Property: ({ key, computed, shorthand }) => rename(key, computed, shorthand),
        PropertyDefinition: ({ key, computed }) => rename(key, computed),
        MethodDefinition: ({ key, computed }) => rename(key, computed),
      }).visit(parseSync('module.js', code).program);
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}
