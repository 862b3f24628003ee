import { collectLinks, type Link } from '#links';
import { sameData } from '../../common/differs.js';
import { sameItems } from '../../common/same-items.js';
import { warnOnce } from '../../common/warn-once.js';
import type { FieldError } from '../../errors/field-error.js';
import type { Field } from '../../fields/field.js';
import type { FormState } from '../../state/form-state.js';
import type { FieldData } from '../field-data.js';
import type { FormOptions } from '../options.js';
import type { Plugin } from '../plugin.js';

export function createPlugin(form: FormState): Plugin {
  return new FieldLinks(form);
}

/** Keeps each field's Hyper-Schema links in line with the value. */
class FieldLinks implements Plugin {
  #uri = '';
  byField = new Map<Field, Link[]>();
  #inputs: unknown[] = [];
  /** What each field's links were made from, as their `form` reads it later. */
  #origins = new Map<Field, unknown[]>();
  readonly #warn = warnOnce();

  constructor(private readonly form: FormState) {}

  configure({ instanceUri = '', baseUri }: FormOptions): void {
    const uri = URL.canParse(instanceUri, baseUri) ? new URL(instanceUri, baseUri).href : instanceUri;
    if (uri !== this.#uri) this.form.refresh();
    this.#uri = uri;
  }

  describe(field: Field): Partial<FieldData> {
    return { links: this.byField.get(field) };
  }

  review(errors: readonly FieldError[]): readonly FieldError[] {
    const { form } = this;
    const uri = this.#uri;
    const inputs = [form.session, form.value, uri];
    if (sameItems(inputs, this.#inputs)) return errors;
    this.#inputs = inputs;
    const before = this.byField;
    this.byField = new Map();
    for (const link of this.#resolve(form, uri)) {
      const field = form.fieldAt(pointerOf(link));
      this.byField.set(field, [...(this.byField.get(field) ?? []), link]);
    }
    this.#keepUnchanged(form, before, uri);
    for (const field of [...before.keys(), ...this.byField.keys()]) form.changed.add(field);
    return errors;
  }

  /** An edit elsewhere must not give a field new links, and with them a new identity. */
  #keepUnchanged(form: FormState, before: ReadonlyMap<Field, Link[]>, uri: string): void {
    const origins = this.#origins;
    this.#origins = new Map();
    for (const [field, links] of this.byField) {
      const pointers = links.flatMap((link) => [
        link.attachmentPointer,
        link.targetUri === uri ? '' : link.contextPointer,
      ]);
      const origin = [form.session, uri, ...pointers.map((pointer) => form.fieldAt(pointer).value)];
      this.#origins.set(field, origin);
      if (sameItems(origin, origins.get(field) ?? []) && sameData(links, before.get(field), true))
        this.byField.set(field, before.get(field)!);
    }
  }

  #resolve({ session, value, problem }: FormState, instanceUri: string): Link[] {
    if (!session || problem || value === undefined) return [];
    const { schema, evaluator } = session;
    const result = evaluator.evaluateRoot(schema.root, value);
    const { links, problems } = collectLinks(schema, result, value, instanceUri, {
      ...schema.options,
      unfinished: true,
    });
    for (const { message } of problems) this.#warn(`a link is left out. ${message}`);
    return links;
  }
}

/** A link stands with the value that it is from, unless that only encloses the one that it is made of, as with `item`. */
function pointerOf({ attachmentPointer, contextPointer }: Link): string {
  return `${attachmentPointer}/`.startsWith(`${contextPointer}/`) ? attachmentPointer : contextPointer;
}
