import { formatCheck } from '../formats/formats.js';
import type { Keyword } from '../keyword.js';

export const format: Keyword = {
  compile(name, { options }) {
    const passes = options.assertFormats && typeof name === 'string' && formatCheck(name, options.formats);
    if (!passes) return undefined;
    return (instance, run) => {
      if (typeof instance === 'string' && !passes(instance)) run.fail(`must be a valid ${name}`, { format: name });
    };
  },
};
