// The controls and the API table, from the custom elements manifest.
import type { ArgTypes } from '@storybook/web-components-vite';
import manifest from 'schema-form/custom-elements.json';

interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
  kind?: string;
  attribute?: string;
  readonly?: boolean;
}

type Declaration = Partial<Record<'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties', Entry[]>> & {
  tagName?: string;
  description?: string;
};
type ArgType = ArgTypes[string];

const element = (manifest as { modules: { declarations?: Declaration[] }[] }).modules
  .flatMap(({ declarations = [] }) => declarations)
  .find(({ tagName }) => tagName === 'schema-form')!;
const { members = [], events = [], slots = [], cssParts = [], cssProperties = [] } = element;

/** The manifest gives only the names of these types. */
const ALIASES: Record<string, string> = { ShowErrors: "'touched' | 'submit' | 'always'" };

function controlOf({ type, readonly }: Entry): ArgType {
  const text = (type?.text ?? '').replace(' | undefined', '');
  const options = (ALIASES[text] ?? text).match(/(?<=^'|\| ')[^']+/g);
  if (readonly || /=>|Loader|Keyword|Format|Source|Widget|Translator/.test(text)) return { control: false };
  if (options) return { control: 'inline-radio', options };
  return { control: text === 'boolean' ? 'boolean' : text === 'string' ? 'text' : 'object' };
}

function row(category: string, { name, description, type, default: initial, attribute }: Entry): ArgType {
  return {
    name,
    description: [description, attribute && `Attribute: \`${attribute}\`.`].filter(Boolean).join(' '),
    control: false,
    table: { category, type: { summary: type?.text }, defaultValue: { summary: initial } },
  };
}

const properties = members.filter(({ kind }) => kind === 'field');
const others = {
  methods: members.filter(({ kind }) => kind === 'method'),
  events,
  slots,
  parts: cssParts,
  'CSS properties': cssProperties,
};

export const elementDescription = element.description;
export const eventNames = events.map(({ name }) => name);
export const argTypes: ArgTypes = Object.fromEntries([
  ...properties.map((entry) => [entry.name, { ...row('properties', entry), ...controlOf(entry) }]),
  // A part may have the name of a property.
  ...Object.entries(others).flatMap(([category, entries]) =>
    entries.map((entry) => [`${category} ${entry.name}`, row(category, entry)]),
  ),
]);
