import { isObject, member, parsePointer, valueAt, type Key, type SchemaNode } from '#validator';
import { memoize } from '../../common/memoize.js';
import type { Field } from '../../fields/field.js';
import type { Language, Text } from '../../i18n/language.js';
import { addressAt, addressOf, ancestryOf } from '../../i18n/translation/address.js';
import { namesIn, requiredIn } from '../../schema/closure.js';
import type { FormSchema } from '../../schema/form-schema.js';
import { hintIn, HINTS } from '../../schema/hints.js';
import { isAboutName, isMissing, type FieldError } from '../field-error.js';
import { descends, routeTo, stop, type Stop } from './schema-route.js';

/** What a pointer to a keyword may leave out: first nothing, then references, then all that stays on the same value. */
const SKIPPED = [/^$/, /^\$\w*ref$/i, /^(\$\w*ref|allOf|anyOf|oneOf|then|else)$/i];

export interface SchemaMessage extends Text {
  readonly appends: boolean;
  /** How many levels above the failure the value is that relative pointers in the text start from. */
  readonly levels: number;
}

/** A place where a message may stand. */
type Place = readonly [node: SchemaNode, path: readonly Key[], levels?: number];

/** Finds the message that a schema has for a failure, in `errors` or `errorMessage`. */
export class SchemaMessages {
  readonly #hasAny: boolean;

  constructor(
    private readonly schema: FormSchema,
    private readonly language: Language,
  ) {
    this.#hasAny = schema.nodes.some(
      (node) => node.annotation('errors') ?? node.annotation('errorMessage') ?? hintIn([node], 'patternMessage'),
    );
  }

  find(unit: FieldError, field: Field, rest: readonly Key[]): SchemaMessage | undefined {
    if (!this.#hasAny) return undefined;
    for (const [node, path, levels = 0] of this.#placesFor(unit, field, rest)) {
      const message = valueAt(node.schema, path);
      const isWrapped = member(message, 'text') !== undefined;
      const text = message === undefined ? undefined : this.language.text(node, isWrapped ? [...path, 'text'] : path);
      if (text) return { ...text, levels, appends: member(message, 'action') === 'append' };
    }
    return undefined;
  }

  *#placesFor(unit: FieldError, field: Field, rest: readonly Key[]): Generator<Place> {
    const route = routeTo(this.schema.root, unit);
    const failing =
      unit.keyword === 'pattern' ? [unit.node ?? [], isAboutName(unit) ? [] : field.shape.nodes].flat() : [];
    for (const node of failing) for (const keyword of HINTS.patternMessage) yield [node, [keyword]];
    if (!isMissing(unit)) return yield* this.#along(route);
    const keys = [...parsePointer(field.pointer)!, ...rest].slice(parsePointer(unit.instanceLocation ?? '')?.length);
    // A missing group is reported on the fields that it needs, which may have messages of their own.
    if (keys.length > 1 && rest.length === 0) {
      for (const node of field.parent!.shape.nodes) {
        if (requiredIn([node]).includes(String(field.key))) yield* this.#along([stop(node, [['required']])], field.key);
      }
    }
    yield* this.#along(route, keys[0] ?? namesIn(unit.params?.missing)[0]);
    // On a group, `required` is about its members.
    if (field.kind === 'object' || rest.length > 0) return;
    for (const node of field.shape.nodes) {
      for (const keyword of ['errors', 'errorMessage']) yield [node, [keyword, 'required']];
    }
  }

  /** @param missing The property that the failure asks for. */
  *#along(route: readonly Stop[], missing?: Key): Generator<Place> {
    const named = (node: SchemaNode, path: Key[], levels?: number): Place[] => {
      const names = route.flatMap(({ node }) => requiredIn([node]));
      // A table by property is no language map, even if a property is called `id`.
      const isByName = names.some((name) => name !== 'text' && valueAt(node.schema, [...path, name]) !== undefined);
      const whole: Place[] = isByName ? [] : [[node, path, levels]];
      return missing === undefined ? [[node, path, levels]] : [[node, [...path, missing], levels], ...whole];
    };

    const addresses = route.flatMap(({ node, onward }) =>
      SKIPPED.map((skipped) =>
        addressOf(node, onward.filter(([keyword], at) => at === onward.length - 1 || !skipped.test(keyword!)).flat()),
      ),
    );
    const position = route.at(-1) && requiredIn([route.at(-1)!.node]).indexOf(missing as string);
    const ends = missing === undefined ? [''] : [`/${position}`, `/${missing}`, ''];
    for (const holder of new Set(route.flatMap(({ node }) => ancestryOf(node)))) {
      const keys = this.#errorsOf(holder);
      for (const end of keys.size > 0 ? ends : []) {
        for (const address of addresses) {
          const key = keys.get(address + end);
          if (key !== undefined) yield* named(holder, ['errors', key]);
        }
      }
    }

    // In ajv-errors it is the inner message that wins.
    for (const { node, onward, levels } of route.toReversed()) {
      if (node.annotation('errorMessage') === undefined) continue;
      const hop = onward[0]!;
      const next = onward.find(([keyword]) => !SKIPPED[2]!.test(keyword!)) ?? hop;
      for (const step of new Set([next, hop])) {
        const isMember = descends(step) && step.length > 1;
        yield* named(node, ['errorMessage', ...(isMember ? step : [step[0]!])], levels);
        if (isMember && step[0] === 'prefixItems') yield [node, ['errorMessage', 'items', step[1]!], levels];
      }
      if (/^(then|else)$/.test(hop[0]!)) yield [node, ['errorMessage', 'if'], levels];
      yield [node, ['errorMessage', '_'], levels];
      yield [node, ['errorMessage'], levels];
    }
  }

  /** The keys of a schema's `errors`, by the address that each points to. */
  readonly #errorsOf = memoize((holder: SchemaNode): Map<string | undefined, string> => {
    const errors = holder.annotation('errors');
    const own = addressOf(holder);
    const target = (key: string) => {
      const [, up, onward = ''] = /^(\d+)(\/.*)$/s.exec(key) ?? [];
      if (up)
        return (
          own
            .split('/')
            .slice(0, -Number(up) || undefined)
            .join('/') + onward
        );
      if (key.includes('#')) return addressAt(this.schema, key, holder);
      return key.startsWith('/') ? addressOf(holder.resource.root) + key : `${own}/${key}`;
    };
    const keys = isObject(errors) ? Object.keys(errors) : [];
    return new Map(keys.map((key) => [target(key), key]));
  });
}
