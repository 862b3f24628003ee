import { FORMATS } from '../formats/formats.js';
import type { Keyword } from '../keyword.js';

export const format: Keyword = {
  compile(name, { options }) {
    if (!options.assertFormats || typeof name !== 'string') return undefined;
    const known = [options.formats ?? {}, FORMATS].find((table) => Object.hasOwn(table, name))?.[name];
    if (!known) return undefined;
    // Unlike `test`, `search` keeps no state in an expression that has the `g` flag.
    const passes = known instanceof RegExp ? (text: string) => text.search(known) >= 0 : known;
    return (instance, run) => {
      if (typeof instance === 'string' && !passes(instance)) run.fail(`must be a valid ${name}`, { format: name });
    };
  },
};
