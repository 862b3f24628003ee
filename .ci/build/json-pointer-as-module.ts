import MagicString from 'magic-string';
import { parseSync, type Plugin } from 'vite';
import { withSourceMap } from './with-source-map.js';

/**
 * json-pointer is CommonJS, which a bundler must keep whole. This hands over the library's own functions as named
 * exports, so that those we never call are dropped. It holds only while the library is laid out as expected.
 */
export function jsonPointerAsModule() {
  return {
    name: 'json-pointer-as-module',
    transform(code: string, id: string) {
      const edited = new MagicString(code);
      if (id.endsWith('/node_modules/json-pointer/index.js')) {
        for (const { start, end } of parseSync('module.js', code).program.body) {
          const name = /^api\.(parse|compile|escape|unescape) = function \1\b/.exec(code.slice(start, end))?.[1];
          if (name) edited.update(start, code.indexOf('function', start), 'export ');
          else edited.remove(start, end);
        }
        edited.replaceAll(/\bapi\.(?=(un)?escape\))/g, '');
        const withoutComments = edited.toString().replace(/\/\*[^]*?\*\//g, '');
        if (withoutComments.includes('api.')) throw new Error('json-pointer has changed: adapt jsonPointerAsModule');
      } else if (code.includes('json-pointer'))
        edited.replace(/import (\w+)(?= from ["']json-pointer)/, 'import * as $1');
      if (!edited.hasChanged()) return;
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}
