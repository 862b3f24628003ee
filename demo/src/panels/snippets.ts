import { toText } from '../text/to-text.js';

export interface SnippetInput {
  schema?: unknown;
  schemas?: unknown;
  uiSchema?: unknown;
  mode?: 'form' | 'document';
  markdown?: boolean;
  value?: unknown;
  lang: string;
}

/** JSON as JavaScript that is safe inside a script element, and in which `__proto__` stays a property. */
function literal(json: unknown): string {
  return (toText(json) || 'undefined')
    .replaceAll('<', '\\u003c')
    .replace(/(?<=[{,]\s+)"__proto__":/g, '["__proto__"]:');
}

/** The properties that are set from a constant of the same name. */
function namesIn(input: SnippetInput): ('schema' | 'schemas' | 'uiSchema')[] {
  return ['schema', ...(['schemas', 'uiSchema'] as const).filter((name) => input[name])];
}

function constants(input: SnippetInput): string {
  return namesIn(input)
    .map((name) => `const ${name} = ${literal(input[name])};\n`)
    .join('');
}

function attributes({ lang, mode, markdown }: SnippetInput): string {
  return `lang="${lang.replace(/[^\w-]/g, '')}"${mode === 'document' ? ' mode="document"' : ' layout="auto"'}${markdown ? ' markdown' : ''}`;
}

const vueProp = (name: string): string => `:${name.replace('uiSchema', 'ui-schema')}="${name}"`;

/** Whole files that render the playground's form, by the name of what they are for. */
export const SNIPPETS = {
  HTML: (input: SnippetInput): string => `<!doctype html>
<meta charset="utf-8" />
<schema-form ${attributes(input)}></schema-form>

<script type="module">
import './node_modules/schema-form/dist/browser/schema-form.js';

${constants(input)}const value = ${literal(input.value)};

const form = document.querySelector('schema-form');
Object.assign(form, { ${namesIn(input).join(', ')}, value });
form.addEventListener('sf-submit', (event) => console.log(event.detail.value));
</script>
`,

  React: (input: SnippetInput): string => `import { useState } from 'react';
import { SchemaForm } from 'schema-form/react';

${constants(input)}const initialValue = ${literal(input.value)};

export default function App() {
  const [value, setValue] = useState(initialValue);
  return (
    <SchemaForm
      ${attributes(input)}
      ${namesIn(input)
        .map((name) => `${name}={${name}}`)
        .join('\n      ')}
      value={value}
      onChange={setValue}
      onSubmit={() => console.log(value)}
    />
  );
}
`,

  Vue: (input: SnippetInput): string => `<script setup>
import { ref } from 'vue';
import { SchemaForm } from 'schema-form/vue';

${constants(input)}const value = ref(${literal(input.value)});
const save = () => console.log(value.value);
</script>

<template>
  <SchemaForm v-model="value" ${attributes(input)} ${namesIn(input).map(vueProp).join(' ')} @submit="save" />
</template>
`,
};
