import { dataPointer, fingerprint, readFrom, type Json } from '#validator';
import { isBlank } from '../common/blank.js';
import { memoize } from '../common/memoize.js';
import type { FieldError } from '../errors/field-error.js';
import { nearestField } from '../errors/placement.js';
import type { Field } from '../fields/field.js';
import type { Applied } from '../schema/applied.js';
import type { Choice } from '../schema/choices.js';
import { namesIn } from '../schema/closure.js';
import type { FormState } from '../state/form-state.js';
import type { SettleHooks } from '../state/settings.js';
import { dataMessage } from './data-message.js';
import { follow, offer, type Lister } from './offer.js';

const choicesOf = memoize((list: Json[]): Choice[] => {
  const filled = list.filter((value) => !isBlank(value));
  return [...new Map(filled.map((value) => [fingerprint(value), { value }])).values()];
});

const enumChoices: Lister = (node, place) => {
  const pointer = dataPointer(node.get('enum'));
  if (pointer === undefined) return undefined;
  const list = readFrom(place, pointer);
  return Array.isArray(list) ? choicesOf(list) : [];
};

/** What `$data` means to a form: choices and required marks that follow another field, and messages that name it. */
export class DataReferences implements SettleHooks {
  protected readonly listers: Lister[] = [enumChoices];

  /** The whole value as the first field of this pass that follows another saw it. */
  #seen: [Json | undefined] | undefined;

  constructor(protected readonly form: FormState) {}

  expand(field: Field, applied: Applied): void {
    offer(field, applied, this.listers);
    for (const node of applied.nodes) {
      const pointer = dataPointer(node.get('required'));
      if (pointer === undefined) continue;
      applied.dependents = [...applied.dependents, ...namesIn(readFrom(field, pointer)).filter(Boolean)];
      if (!applied.offered) follow(field, applied, []);
    }
    if (applied.live) this.#seen ??= [readFrom(field, '')];
  }

  review(errors: readonly FieldError[]): readonly FieldError[] {
    const seen = this.#seen;
    this.#seen = undefined;
    // Defaults were filled, or data was hidden, later in the same pass.
    if (seen && seen[0] !== this.form.value) this.form.refresh();
    return errors.map((error) => this.#reworded(error));
  }

  protected sentenceFor(error: FieldError): string | undefined {
    const { language, root } = this.form;
    if (error.params?.$data === undefined) return undefined;
    return dataMessage(language, ...nearestField(root, error.instanceLocation!), error);
  }

  #reworded(error: FieldError): FieldError {
    const alternatives = error.alternatives?.map((errors) => errors.map((inner) => this.#reworded(inner)));
    return { ...error, sentence: this.sentenceFor(error) ?? error.sentence, alternatives };
  }
}
