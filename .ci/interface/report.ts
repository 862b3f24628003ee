import type { Element, Entry } from './manifest.js';
import type { PublicTypes } from './public-types.js';

const code = (text: string | undefined): string => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '');

function table(head: readonly string[], rows: readonly string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The page, as Markdown that is yet to be formatted. */
export function report(element: Element, { entries, declarations }: PublicTypes): string {
  const list = (names: string[]) => names.map(code).join(', ');
  const names = (entries: Entry[]) => list(entries.map(({ name }) => name));
  const entryPoints = entries.map(({ name, values, types }) => [code(name), list(values), list(types)]);
  const attributes = element.attributes.map(({ name, fieldName, type }) => [name, fieldName, type?.text].map(code));
  const events = element.events.map(({ name, type }) => [name, type?.text].map(code));
  const parts = element.cssParts.map(({ name, description = '' }) => {
    const [meaning = '', states = ''] = description.split(' States: ');
    return [code(name), meaning, states.replace(/\.$/, '')];
  });
  return `# The interface

Everything that the package promises. \`npm run interface\` writes this page from the build, and CI fails when the two
differ. What is not here may change: other files in \`dist\`, class names, and the members that the element inherits
from \`LitElement\`.

## Entry points

${table(['Import', 'Values', 'Types'], entryPoints)}

## The element

Its properties and methods are those of \`SchemaFormElement\`, under [Declarations](#declarations).

${table(['Attribute', 'Property', 'Type'], attributes)}

${table(['Event', 'Type'], events)}

Slots: ${names(element.slots)}.

[CSS properties](theming.md#tokens): ${names(element.cssProperties)}.

## Parts

${table(['Part', 'Is', 'States'], parts)}

## Declarations

The exports, and every type that they mention.

\`\`\`ts
${declarations.join('\n\n')}
\`\`\`
`;
}
