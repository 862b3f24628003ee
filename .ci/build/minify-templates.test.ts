import { expect, test } from 'vitest';
import { minifyTemplates } from './minify-templates.js';

const minify = (code) => minifyTemplates().transform(code, 'widget.ts').code;

test('keeps one space between elements and none at the end of a tag', () => {
  expect(minify('"é"; html`<b\n  id=${id}\n>a</b>\n  <i>${html`x\n  y`}</i>`')).toBe(
    '"é"; html`<b id=${id}>a</b> <i>${html`x y`}</i>`',
  );
});

test('leaves preformatted text and other templates alone', () => {
  const code = 'html`<pre>a\n  b</pre>`; html`<textarea>a\n  b</textarea>`; other`a\n  b`; `a\n  b`';
  expect(minify(code)).toBe(code);
});

test('minifies a style sheet, keeping nesting and escapes', () => {
  expect(minify('css`\n  /* why */\n  a {\n    margin: 0px;\n    & b { content: "\\\\\\\\ \\`"; }\n  }\n`')).toBe(
    'css`a{margin:0;& b{content:"\\\\\\\\ \\`"}}`',
  );
});

test('keeps the expressions of a style sheet in place', () => {
  expect(minify('css`a {\n  color: ${ink};\n}`')).toBe('css`a { color: ${ink}; }`');
});
