import { formatCheck } from '../formats/formats.js';
import type { Keyword } from '../keyword.js';

function formatKeyword(asserted: boolean): Keyword {
  return {
    annotate: (name) => name,
    compile(name, context) {
      const { assertFormats, formats } = context.options;
      const passes = (asserted || assertFormats) && typeof name === 'string' && formatCheck(name, formats);
      if (!passes) return asserted ? context.reject('a known format') : undefined;
      return (instance, run) => {
        if (typeof instance === 'string' && !passes(instance)) run.fail(`must be a valid ${name}`, { format: name });
      };
    },
  };
}

export const format = formatKeyword(false);
/** Under a meta-schema that asks for formats to be asserted. */
export const assertedFormat = formatKeyword(true);
