import { checkValue, equal, valueAt, type Json } from '#validator';
import { isWithin } from '../../common/is-within.js';
import { sameItems } from '../../common/same-items.js';
import { withEdits } from '../../edits/typing.js';
import { isSensitive } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import { isOffLimits, openOffers, placeOf, withOffers, type Offer, type Placed } from '../../records/offers.js';
import { splitOffer, withoutFixed, type Made } from '../../records/split-offer.js';
import { preparedSchemas } from '../../schema/form-schema.js';
import type { FormState } from '../../state/form-state.js';
import { FEATURES } from '../features.js';
import { Form } from '../form.js';
import type { FormOptions } from '../options.js';
import type { ProposalReport, ProposeOptions } from '../record-types.js';

/** The options that belong to the host's record, or would have a form report or store something. */
const NOT_FOR_A_TRIAL = /^(on[A-Z]|save|autosave|recordKey|errors|history|streaming|showAll|hasOffers|step)/;

/** Each call builds on the offers of the one before. */
const queues = new WeakMap<Form, Promise<unknown>>();

/** @param state The record that the form had when it was asked. */
export function propose(
  form: Form,
  state: FormState,
  value: unknown,
  { by = 'agent', since }: ProposeOptions = {},
): Promise<ProposalReport> {
  checkValue(value);
  const own = structuredClone(value) as Json;
  const report = Promise.resolve(queues.get(form)).then(() => offer(form, state, own, String(by), since as Json));
  queues.set(
    form,
    report.catch(() => {}),
  );
  return report;
}

async function offer(
  form: Form,
  state: FormState,
  value: Json,
  by: string,
  since: Json | undefined,
): Promise<ProposalReport> {
  const { store } = form;
  form.configure({ hasOffers: true });
  await form.ready;
  if (!store.hasFields) throw form.problem ?? new Error('A proposal needs a schema');
  const { history: load } = state;
  const trial = trialOf(form);
  await trial.ready;
  const isOutdated = () => state !== store.state || load !== state.history;
  if (isOutdated()) return { proposed: [], dropped: [], errors: [] };

  const records = store.config.pluginOf(FEATURES.records)!;
  const isNews = ({ offer: { source } }: Made) => !equal(valueAt(value, source), valueAt(since, source));
  const made = splitOffer(state, value, by).filter(isNews);
  const given = made.map((it) => it.offer);
  const places = given.map((it) => placeOf(it)!);
  // A new offer takes the place of those for the same part, around it or in it.
  const replaces = (old: Offer, place: string, { isRow, source }: Offer, own: string) => {
    if (old.isRow && isRow && own === place) return since === undefined || sameItems(source, old.source);
    return (!isRow && isWithin(place, own)) || (!old.isRow && isWithin(own, place));
  };
  const earlier = records.offers.filter((old) => {
    const place = placeOf(old);
    return place === undefined || !given.some((it, index) => replaces(old, place, it, places[index]!));
  });
  const dropped: string[] = [];
  const tryOut = (offers: readonly Offer[]): Placed[] => {
    const placed = openOffers(state, [...earlier, ...offers]);
    trial.load(state.value);
    const { state: tried } = trial.store;
    const part = withEdits(tried.part, withOffers(tried, tried.part, placed));
    trial.store.transact(() => tried.replace(part, 'edit'));
    if (trial.problem) throw trial.problem;
    return placed;
  };
  const triedAt = (pointer: string) => trial.store.state.fieldAt(pointer);
  const isFixed = (field: Field) => isOffLimits(trial.store.state, field);
  const allowed = tryOut(given).flatMap(([pointer, it]): Offer[] => {
    const { before, isBarred } = made[given.indexOf(it)] ?? {};
    if (isBarred === undefined) return [];
    const field = triedAt(pointer);
    if (isBarred || form.readOnly || form.disabled || isFixed(field) || isOffLimits(state, state.fieldAt(pointer))) {
      dropped.push(pointer);
      return [];
    }
    return [field.pointer === pointer ? { ...it, value: withoutFixed(it.value, before, field, isFixed, dropped) } : it];
  });

  const placed = tryOut(allowed);
  for (const [pointer, it] of placed) {
    const field = triedAt(pointer);
    it.tried = field.pointer === pointer ? field : undefined;
    it.needs = it.tried?.role === 'property' ? causesOf(state, pointer, placed) : [];
  }
  await trial.ready;
  await trial.runChecks();
  const { errors } = trial.status;
  trial.suspend();
  if (isOutdated()) return { proposed: [], dropped: [], errors: [] };
  // The user may have decided some meanwhile.
  records.setOffers([...records.offers.filter((old) => earlier.includes(old)), ...allowed]);
  // Whether a secret differs is not for a proposer to find out.
  const secrets = places.filter((place) => isSensitive(state.fieldAt(place)) && !dropped.includes(place));
  const proposed = placed.filter(([, it]) => allowed.includes(it)).map(([pointer]) => pointer);
  return { proposed: [...new Set([...proposed, ...secrets])].sort(), dropped, errors };
}

/** A form with the same schema and rules, in which proposals can be accepted unseen. */
function trialOf({ store }: Form): Form {
  const options: FormOptions = Object.fromEntries(
    Object.entries(store.options).filter(([name]) => !NOT_FOR_A_TRIAL.test(name)),
  );
  if (!options.schema) preparedSchemas.set((options.schema = {}), store.state.session!.schema);
  return new Form({
    ...options,
    value: store.state.value,
    defaults: store.state.settings.defaults,
    showErrors: 'always',
  });
}

/** For a place that has no field yet, the offers that decide which fields the groups around it have. */
function causesOf(state: FormState, pointer: string, placed: readonly Placed[]): Offer[] {
  const nearest = state.fieldAt(pointer);
  const decides = ([other]: Placed) => {
    const { parent, key, isTag, pointer: own } = state.fieldAt(other);
    return (
      own === other &&
      nearest.path.includes(parent!) &&
      (isTag || !!parent!.shape.applied.watches?.includes(key as string))
    );
  };
  return nearest.pointer === pointer ? [] : placed.filter(decides).map(([, it]) => it);
}
