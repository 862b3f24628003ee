import { LitElement, type PropertyDeclarations } from 'lit';
import { SchemaFormElement, type ElementProperties } from '#element';
import type { TextFormat, YamlVersion } from '#text';
import type { SchemaFor } from './form/schema-for.js';

/** The form's properties about its value and its record, which in an editor follow from the text. */
const OF_VALUE = [
  'value',
  'saved',
  'recordKey',
  'saveRecord',
  'autosave',
  'versionOf',
  'controlled',
  'name',
  'step',
] as const;

type FormProperties = Omit<ElementProperties, (typeof OF_VALUE)[number] | 'lang'>;

export const FORM_PROPERTIES = new Map(
  [...SchemaFormElement.elementProperties].filter(([name]) => !(OF_VALUE as readonly unknown[]).includes(name)),
);

export type EditorViewName = 'form' | 'text' | 'split' | 'diff';

const WithFormProperties = LitElement as unknown as Omit<typeof LitElement, 'prototype'> &
  (new () => LitElement & FormProperties);

/** The properties that a host sets: the editor's own, and the form's, which it passes on. */
export abstract class ConfigurableEditor extends WithFormProperties {
  /** @internal */
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(FORM_PROPERTIES),
    text: { noAccessor: true },
    savedText: { attribute: false, noAccessor: true },
    format: {},
    version: {},
    view: {},
    schemaFor: { attribute: false },
    placeholders: { type: Boolean },
  };

  /** The file. Another text than the present one opens afresh, with no history and no changes. */
  abstract text: string;
  /** The text that `dirty` and the changes compare with: the one that was opened, or last marked as saved. */
  abstract savedText: string;
  /** Guessed from the text if left out. */
  format: TextFormat | undefined;
  /** `1.1` reads YAML as Helm and Ansible do. */
  version: YamlVersion | undefined;
  /** What shows: the form, the text, both side by side, or the changed lines. */
  view: EditorViewName = 'form';
  /** Gives each document of the file its schema. It wins over `schema`. */
  schemaFor: SchemaFor | undefined;
  /** Leaves a text with a placeholder unchecked: `${NAME}`, or what a pattern finds. */
  placeholders: boolean | RegExp = false;
}

export type EditorProperties = Omit<ConfigurableEditor, Exclude<keyof LitElement, 'lang'>>;
