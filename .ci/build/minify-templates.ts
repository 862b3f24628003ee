import { transform } from 'lightningcss';
import MagicString from 'magic-string';
import { parseSync, type Plugin, Visitor } from 'vite';
import { withSourceMap } from './with-source-map.js';

/** Stands for an expression while a template's parts are minified as one text. */
const HOLE = '\0';
const LINE_BREAK = /\s*\n\s*/g;

/** White space between elements can show, so it shrinks to one space and only goes from inside a tag. */
function minifyHtml(text: string): string {
  if (/<pre\b|<textarea\b[^>]*>[^<]/.test(text)) return text;
  return text.replace(/\s*\n\s*(?=\/?>)/g, '').replace(LINE_BREAK, ' ');
}

function minifyCss(text: string): string {
  if (text.includes(HOLE)) return text.replace(LINE_BREAK, ' ');
  try {
    return transform({ filename: 'template.css', code: Buffer.from(text), minify: true }).code.toString();
  } catch {
    // Not a whole style sheet, but a piece for another template.
    return text.replace(LINE_BREAK, ' ');
  }
}

const MINIFIERS = new Map([
  ['html', minifyHtml],
  ['svg', minifyHtml],
  ['css', minifyCss],
]);

/** Minifies Lit's `html`, `svg` and `css` templates, which a JavaScript minifier must leave alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code: string, id: string) {
      if (id.includes('/node_modules/') || !/\b(html|svg|css)`/.test(code)) return;
      const edited = new MagicString(code);
      new Visitor({
        TaggedTemplateExpression({ tag, quasi: { quasis } }) {
          const minify = tag.type === 'Identifier' && MINIFIERS.get(tag.name);
          if (!minify) return;
          const parts = minify(quasis.map(({ value }) => value.cooked).join(HOLE)).split(HOLE);
          quasis.forEach(({ start, end, value }, index) => {
            const raw = parts[index]!.replace(/\\|`|\$\{/g, '\\$&');
            if (raw !== value.raw) edited.update(start, end, raw);
          });
        },
      }).visit(parseSync('module.js', code).program);
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}
