import MagicString from 'magic-string';
import { parseSync, type Plugin, Visitor } from 'vite';
import { withSourceMap } from './with-source-map.js';

/** Writes Lit's `@property` and `@state` as `static properties`, which means the same and needs no helper code. */
export function staticProperties() {
  return {
    name: 'static-properties',
    enforce: 'pre',
    transform(code: string, id: string) {
      if (!id.endsWith('.ts') || !code.includes('lit/decorators.js') || /\bstatic\b.*\bproperties\b/.test(code)) return;
      const edited = new MagicString(code);
      new Visitor({
        ClassBody({ body, end }) {
          const entries = body.flatMap((member) => {
            if (!('decorators' in member) || member.decorators?.length !== 1 || member.key.type !== 'Identifier')
              return [];
            const { start, end } = member.decorators[0]!;
            const [, name, options] = /^@(property|state)\((.*)\)$/s.exec(code.slice(start, end)) ?? [];
            if (!name || (name === 'state' && options)) return [];
            edited.remove(start, end);
            // Quoted, so that it is not taken for an internal name.
            return `${member.key.name}: ${name === 'state' ? `{ 'state': true }` : options || '{}'}`;
          });
          if (entries.length > 0) edited.appendLeft(end - 1, `static properties = { ${entries.join(', ')} };`);
        },
      }).visit(parseSync('module.ts', code).program);
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}
