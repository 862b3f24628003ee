import { isObject, keysOf } from '../json.js';
import type { Keyword } from '../keyword.js';

export const propertyNames: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const node = context.one();
    return (instance, run) => {
      if (isObject(instance)) for (const name of keysOf(instance)) run.require(node, name, name);
    };
  },
};
