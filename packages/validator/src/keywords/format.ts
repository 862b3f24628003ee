import { COMMON_FORMATS, RARE_FORMAT } from '../formats/common.js';
import type { Check, Keyword } from '../keyword.js';
import { needed } from '../needs-extras.js';

/** OpenAPI's formats for signed integers. */
function fitsBits(bits: number): Check {
  const size = 2 ** (bits - 1);
  return (instance, run) => {
    if (typeof instance !== 'number' || (instance >= -size && instance <= size - 1)) return;
    const [comparison, limit] = instance < 0 ? ['>=', -size] : ['<=', size - 1];
    run.fail(`must be ${comparison} ${limit}`, { format: `int${bits}`, limit, comparison });
  };
}

/**
 * @param asserted Whether the meta-schema asks for formats to be asserted.
 * @param byDefault What `assertFormats` is when it is not given.
 */
export function formatKeyword(asserted: boolean, byDefault = false): Keyword {
  return {
    annotate: (name) => name,
    compile(name, context) {
      const { assertFormats = byDefault, formats = {} } = context.options;
      if (!asserted && !assertFormats) return undefined;
      const isRare = typeof name === 'string' && RARE_FORMAT.test(name);
      const builtIn = isRare ? needed(context.node.extras).formats : COMMON_FORMATS;
      const known = typeof name === 'string' && [formats, builtIn].find((table) => Object.hasOwn(table, name))?.[name];

      if (!known && (name === 'int32' || name === 'int64')) return fitsBits(name === 'int32' ? 32 : 64);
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

export const format = formatKeyword(false);
