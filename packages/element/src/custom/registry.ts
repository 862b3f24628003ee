import type { FormField } from '#model';
import type { CustomWidget } from '../contract/custom.js';
import type { Widget, WidgetDefinition } from '../contract/widget.js';
import { KINDS_OF_DEFINITION, readDefinition } from './definition.js';

/** The custom widgets of one form. */
export class Registry {
  readonly #widgets = new Map<string, CustomWidget>();
  /** Those with a `format` or a `test`. */
  readonly #seeking: CustomWidget[];

  constructor(
    widgets: Readonly<Record<string, Widget | undefined>> | undefined,
    private readonly warn: (message: string) => void,
  ) {
    for (const [name, widget] of Object.entries(widgets ?? {})) {
      const custom = readDefinition<WidgetDefinition>(name, widget);
      if (custom) this.#widgets.set(name, custom);
      else if (widget !== undefined) warn(`The widget "${name}" must be ${KINDS_OF_DEFINITION}.`);
    }
    this.#seeking = [...this.#widgets.values()].filter(({ definition }) => definition.format ?? definition.test);
  }

  get names(): string[] {
    return [...this.#widgets.keys()];
  }

  get(name: string): CustomWidget | undefined {
    return this.#widgets.get(name);
  }

  /** Whether each field gets a widget of the same name from both. */
  choosesLike(other: Registry): boolean {
    const rules = (registry: Registry) =>
      [...registry.#widgets.values()].flatMap(({ name, definition: { format, test } }) => [name, format, test]);
    const [ours, theirs] = [rules(this), rules(other)];
    return ours.length === theirs.length && ours.every((rule, index) => rule === theirs[index]);
  }

  /**
   * By the name in the UI schema, else by a test or the format, else by the name of the built-in widget that it replaces.
   * @param builtIn The one that the UI schema asks for.
   */
  find(field: FormField, builtIn: string | undefined): CustomWidget | undefined {
    const named = (name: string | undefined) => this.#widgets.get(name!);
    if (this.#widgets.size === 0) return undefined;
    const { pointer, type, format, schema, options, control } = field;
    if (named(options.widget) ?? builtIn) return named(options.widget) ?? named(builtIn);
    const facts = { pointer, type, format, schema, options };
    const isWanted = ({ name, definition: { format, test } }: CustomWidget) => {
      try {
        return (format === undefined || format === facts.format) && (!test || test(facts));
      } catch (error) {
        this.warn(`The test of the widget "${name}" failed: ${error}`);
        return false;
      }
    };
    const unbound = (name: string | undefined) => (this.#seeking.includes(named(name)!) ? undefined : named(name));
    return (
      this.#seeking.find(isWanted) ??
      unbound(facts.format) ??
      unbound(field.search ? 'combobox' : field.widget === 'password' ? 'password' : control)
    );
  }
}
