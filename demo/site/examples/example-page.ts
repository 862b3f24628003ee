import { createHash } from 'node:crypto';

/** Their folder on the site. */
export const EXAMPLES = 'examples';

/** The HTML of each example's page, by its file name. */
export type Examples = Map<string, string>;

/** A script tag for the browser bundle, at whatever address a reader would have it. */
const BUNDLE_SCRIPT = /<script type="module" src="[^"]*\/schema-(form|editor)\.js"><\/script>/g;

const moduleScript = (code: string): string =>
  `<script type="module">\n${code.replaceAll('</script', '<\\/script')}</script>`;

const BODIES: Record<string, (code: string) => string> = {
  json: (code) =>
    `<schema-form><script type="application/schema+json">${code.replaceAll('<', '\\u003c')}</script></schema-form>`,
  js: (code) =>
    `<schema-form></schema-form><script>window.form = document.querySelector('schema-form');</script>${moduleScript(code)}`,
  html: (code) =>
    code
      .replace(/<!doctype html>/i, '')
      .replace(BUNDLE_SCRIPT, (_, name) => (name === 'editor' ? moduleScript("import 'schema-form/editor';") : '')),
};

const pageWith = (body: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Example</title>
    <link rel="stylesheet" href="/frame.css" />
    <script type="module" src="/frame.ts"></script>
  </head>
  <body>
    <main>${body}</main>
  </body>
</html>`;

/** @returns The file name. It follows from the code, so that an edit of the Markdown reloads the frame. */
export function addExample(examples: Examples, language: string, code: string): string {
  const body = BODIES[language]?.(code);
  if (body === undefined) throw new Error(`A live block is one of ${Object.keys(BODIES).join(', ')}, not ${language}.`);
  const name = `${createHash('sha256').update(body).digest('hex').slice(0, 12)}.html`;
  examples.set(name, pageWith(body));
  return name;
}
