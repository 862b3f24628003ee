import { toText } from '../text/to-text.js';

export interface SnippetInput {
  schema?: unknown;
  uiSchema?: unknown;
  value?: unknown;
  lang: string;
}

/** JSON as JavaScript that is safe inside a script element, and in which `__proto__` stays a property. */
function literal(json: unknown): string {
  return (toText(json) || 'undefined')
    .replaceAll('<', '\\u003c')
    .replace(/(?<=[{,]\s+)"__proto__":/g, '["__proto__"]:');
}

function constants({ schema, uiSchema }: SnippetInput): string {
  return `const schema = ${literal(schema)};\n${uiSchema ? `const uiSchema = ${literal(uiSchema)};\n` : ''}`;
}

const language = ({ lang }: SnippetInput): string => `lang="${lang.replace(/[^\w-]/g, '')}"`;

/** Whole files that draw the playground's form, by the name of what they are for. */
export const SNIPPETS = {
  HTML: (input: SnippetInput): string => `<!doctype html>
<meta charset="utf-8" />
<schema-form ${language(input)}></schema-form>

<script type="module">
import './node_modules/schema-form/dist/browser/schema-form.js';

${constants(input)}const value = ${literal(input.value)};

const form = document.querySelector('schema-form');
Object.assign(form, { schema, ${input.uiSchema ? 'uiSchema, ' : ''}value });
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
      ${language(input)}
      schema={schema}${input.uiSchema ? '\n      uiSchema={uiSchema}' : ''}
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
  <SchemaForm v-model="value" ${language(input)} :schema="schema"${input.uiSchema ? ' :ui-schema="uiSchema"' : ''} @submit="save" />
</template>
`,
};
