import type { msg, StrResult } from '@lit/localize';
import { valueAt, type Key, type SchemaNode } from '#validator';
import { hasLocaleData, numberText, PLAIN_ENGLISH } from './numbers.js';

/** The built-in texts and the numbers of a form's language, for a renderer's own buttons and notices. */
export interface I18n {
  /** The language, such as `de-AT`. */
  readonly tag: string;
  readonly isRightToLeft: boolean;
  /** A built-in text, by its English wording and its id. */
  readonly msg: typeof msg;
  /** What `msg` gave, with its language where that is not the form's. */
  mark(text: string): Text;
  /** Translates a string or a language map that stands in no schema. */
  freeText(value: unknown): Text | undefined;
  number(value: number): string;
}

/** A text to show. `lang` is set when it is not in the form's language. */
export interface Text {
  readonly text: string;
  readonly lang?: string | undefined;
}

/**
 * All wording of one form, as far as English and plain strings go; `TranslatedLanguage` does the rest.
 * @lit/localize is never configured, because that is the host's right.
 */
export class Language implements I18n {
  #numbers: Intl.NumberFormat | undefined;
  readonly tag: string;
  isRightToLeft = false;

  constructor(tag = 'en') {
    try {
      this.tag = Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]!;
    } catch {
      this.tag = 'en';
    }
  }

  /** A built-in text. `{one:…|other:…}` in it is chosen by the first number among its values. */
  readonly msg = ((template: string | StrResult) => {
    if (typeof template === 'string') return template;
    const values: unknown[] = template.values;
    const form = values.find((value) => typeof value === 'number') === 1 ? '$1' : '$2';
    const show = (value: unknown) => (typeof value === 'number' ? this.number(value) : String(value));
    return template.strings
      .map((part, index) => (index ? show(values[index - 1]) : '') + part.replace(/\{one:(.*?)\|other:(.*?)\}/g, form))
      .join('');
  }) as typeof msg;

  /** What `msg` gave, with its language where that is not the form's. */
  mark(text: string): Text {
    return { text };
  }

  /** A text of the schema, such as `['title']` or `['enumNames', 2]`. */
  text(node: SchemaNode, path: readonly Key[]): Text | undefined {
    return this.freeText(valueAt(node.schema, path));
  }

  /**
   * A string or language map that stands in no schema.
   * @param _key Its name in a catalogue, such as `/name/ui:help`.
   */
  freeText(value: unknown, _key?: string): Text | undefined {
    return typeof value === 'string' && value.trim() ? { text: value } : undefined;
  }

  /** A label that is made from a name or a value, and the place in the schema that a translation of it would name. */
  derived(text: string, _node?: SchemaNode, _path?: readonly Key[]): Text {
    return { text };
  }

  number(value: number): string {
    const isPlain = PLAIN_ENGLISH.test(this.tag) && /^\d{1,4}$/.test(`${value}`);
    if (isPlain || !hasLocaleData(this.tag)) return numberText(value, this.tag);
    // Small numbers are often years, where a thousands mark would be odd.
    this.#numbers ??= new Intl.NumberFormat(this.tag, { maximumSignificantDigits: 21, useGrouping: 'min2' });
    return this.#numbers.format(value);
  }

  list(items: readonly string[], type: 'conjunction' | 'disjunction', tag = this.tag): string {
    return items.length === 1 ? items[0]! : new Intl.ListFormat(tag, { type }).format(items);
  }
}
