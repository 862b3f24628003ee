import type { msg, StrResult } from '@lit/localize';
import { valueAt, type Key, type SchemaNode } from '../validator.js';

/** A text to draw. `lang` is set when it is not in the form's language. */
export interface Text {
  readonly text: string;
  readonly lang?: string | undefined;
}

const PLURAL = /\{((?:\w+:[^{}|]*\|?)+)\}/g;

/** All wording of one form. @lit/localize is never configured, because that is the host's right. */
export class Language {
  readonly tag: string;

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
    const count = values.find((value) => typeof value === 'number') ?? 0;
    const show = (value: unknown) => (typeof value === 'number' ? this.number(value) : String(value));
    return template.strings
      .map((part, index) => (index ? show(values[index - 1]) : '') + this.#pluralize(part, count))
      .join('');
  }) as typeof msg;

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

  number(value: number): string {
    // Small numbers are often years, where a thousands mark would be odd.
    return value.toLocaleString(this.tag, { maximumSignificantDigits: 21, useGrouping: Math.abs(value) >= 10_000 });
  }

  list(items: readonly string[], type: 'conjunction' | 'disjunction'): string {
    return new Intl.ListFormat(this.tag, { type }).format(items);
  }

  #pluralize(text: string, count: number): string {
    return text.replace(PLURAL, (_, cases: string) => {
      const forms = new Map(cases.split('|').map((form) => form.split(':') as [string, string]));
      return forms.get(new Intl.PluralRules(this.tag).select(count)) ?? forms.get('other') ?? '';
    });
  }
}
