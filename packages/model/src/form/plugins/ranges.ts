import { equal, member } from '#validator';
import { Ranges } from '../../checks/ranges.js';
import type { Source } from '../../checks/source.js';
import type { Field } from '../../fields/field.js';
import type { Choice } from '../../schema/choices.js';
import type { FormState } from '../../state/form-state.js';
import type { FieldData } from '../field-data.js';
import { describeChoice } from '../field-options.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';

export function createPlugin(form: FormState, store: Store): Plugin {
  const sourceOf = (range: string) => member(store.options.sources, range) as Source | undefined;
  const ranges = new Ranges(form, { sourceOf, settled: store.refresh });
  const labels = new WeakMap<Field, Choice | undefined>();

  function describe(field: Field, { choices }: FieldData): Partial<FieldData> {
    const { check, found, search } = ranges.factsOf(field);
    if (!search) return { check };
    const { chosen } = field.input;
    // The value keeps its label, although a later search or check no longer finds it.
    const labelled = [found, chosen, labels.get(field)].find((choice) => choice && choice.value === field.value);
    labels.set(field, labelled);
    return {
      check,
      choices: choices ?? (labelled && [describeChoice(store, field, labelled, true)]),
      search: async (query, signal) =>
        (await search(query, signal)).map((it) => describeChoice(store, field, it, equal(it.value, field.value))),
    };
  }
  function compute(): void {
    if (form.session!.excess) throw form.session!.excess;
  }
  return Object.assign(ranges, { describe, compute });
}
