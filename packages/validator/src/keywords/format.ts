import { COMMON_FORMATS, RARE_FORMAT, type Formats } from '../formats/formats.js';
import type { Keyword } from '../keyword.js';
import { needsRare } from '../rare/needs-rare.js';

/** @param asserted Whether the meta-schema asks for formats to be asserted. */
export function formatKeyword(builtIn: Formats, asserted = false): Keyword {
  return {
    annotate: (name) => name,
    compile(name, context) {
      const { assertFormats, formats = {} } = context.options;
      if (!asserted && !assertFormats) return undefined;
      const known = typeof name === 'string' && [formats, builtIn].find((table) => Object.hasOwn(table, name))?.[name];
      if (!known && builtIn === COMMON_FORMATS && RARE_FORMAT.test(name as string)) needsRare();
      if (!known) return asserted ? context.reject('a known format') : undefined;
      return (instance, run) => {
        if (typeof instance !== 'string') return;
        // Unlike `test`, `search` keeps no state in an expression that has the `g` flag.
        const passes = known instanceof RegExp ? instance.search(known) >= 0 : known(instance);
        if (!passes) run.fail(`must be a valid ${name}`, { format: name });
      };
    },
  };
}

export const format = formatKeyword(COMMON_FORMATS);
