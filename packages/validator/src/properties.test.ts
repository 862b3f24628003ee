import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from './compile.js';
import { compileNodes } from './compile-nodes.js';
import { Evaluator } from './evaluator.js';
import { EXTRAS } from './extras.js';
import { resolveIri, splitFragment } from './iri.js';
import { compactLines } from './output/compact-lines.js';
import { readFrom } from './place.js';
import { appendKey, parsePointer } from './pointer.js';
import { SchemaError } from './schema-error.js';

// Few names and values, so that schemas and values meet.
const name = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(3);
const primitive = fc.constantFrom(null, true, false, 0, 1, 2, 2.5, -1, '', 'a', 'ab', '😀');
const byName = (part) => fc.dictionary(name, part, { maxKeys: 3, noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, primitive, fc.array(tie('value'), { maxLength: 3 }), byName(tie('value'))),
}));
const names = fc.uniqueArray(name);
const ASSERTIONS = {
  type: fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object'),
  const: value,
  enum: fc.uniqueArray(primitive, { minLength: 1, maxLength: 4 }),
  minimum: count,
  exclusiveMaximum: count,
  multipleOf: fc.constantFrom(0.5, 2),
  minLength: count,
  maxLength: count,
  pattern: fc.constantFrom('^a', '^.$'),
  minItems: count,
  maxProperties: count,
  uniqueItems: fc.boolean(),
  required: names,
};

function keywordsFrom(table) {
  const entry = fc.oneof(...Object.entries(table).map(([keyword, operand]) => fc.tuple(fc.constant(keyword), operand)));
  return fc.array(entry, { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
}

function schemasWith(leaf, more = () => ({})) {
  return fc.letrec((tie) => {
    const one = tie('schema');
    const list = fc.array(one, { minLength: 1, maxLength: 3 });
    const applicators = keywordsFrom({
      properties: byName(one),
      patternProperties: fc.record({ '^[ab]': one }),
      additionalProperties: one,
      propertyNames: one,
      dependentSchemas: byName(one),
      dependentRequired: byName(names),
      items: one,
      allOf: list,
      anyOf: list,
      oneOf: list,
      not: one,
      ...more(one, list),
    });
    const condition = fc.record({ if: one, then: one, else: one });
    return { schema: fc.oneof({ maxDepth: 3 }, leaf, fc.boolean(), { arbitrary: applicators, weight: 4 }, condition) };
  }).schema;
}

/** A schema whose leaves may refer to a shared definition. */
function documentsWith(leaf, more) {
  const body = schemasWith(fc.oneof(leaf, leaf, fc.constant({ $ref: '#/$defs/shared' })), more);
  return fc.tuple(body, schemasWith(leaf, more)).map(([schema, shared]) => ({ allOf: [schema], $defs: { shared } }));
}

const assertions = keywordsFrom(ASSERTIONS);
const reading = (keywords, ...pointers) =>
  keywordsFrom(
    Object.fromEntries(keywords.map((keyword) => [keyword, fc.record({ $data: fc.constantFrom(...pointers) })])),
  );

/** Skips the run where Ajv's code throws, as it does for `patternProperties` after a failed branch. */
function verdictOf(validate, instance) {
  try {
    return validate(instance);
  } catch {
    return fc.pre(false);
  }
}

// Left out for Ajv's faults: `unevaluated*`, `$dynamicRef`, and `contains`, where `[]` passes after a list that did.
test('the verdict equals that of Ajv', () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
  const schemas = documentsWith(assertions, (_, list) => ({ prefixItems: list }));
  fc.assert(
    fc.property(schemas, fc.array(value, { minLength: 8 }), (schema, values) => {
      const [ours, theirs] = [compile(schema), ajv.compile(schema)];
      ajv.removeSchema(schema);
      expect(values.map((one) => ours.validate(one, 'flag').valid)).toEqual(
        values.map((one) => verdictOf(theirs, one)),
      );
    }),
  );
});

test('$data means what it does in Ajv', () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, $data: true });
  const keywords = Object.keys(ASSERTIONS).filter((keyword) => keyword !== 'type');
  const operand = fc.oneof(primitive, names, byName(primitive));
  fc.assert(
    fc.property(reading(keywords, '1/a', '/a', '1/c'), operand, value, (b, target, instance) => {
      const [schema, document] = [{ properties: { b } }, { a: target, b: instance }];
      expect(compile(schema, { dataReferences: true }).validate(document).valid).toBe(ajv.validate(schema, document));
      ajv.removeSchema(schema);
    }),
  );
});

const dynamic = fc.constant({ items: { $dynamicRef: '#item' } });
const anyLeaf = fc.oneof(assertions, dynamic, reading(['const', 'minimum'], '1/a', '/b', '0#', '0-1', '2/0'));
const anySchema = fc
  .tuple(
    documentsWith(anyLeaf, (one, list) => ({
      prefixItems: list,
      contains: one,
      unevaluatedItems: one,
      unevaluatedProperties: one,
    })),
    assertions,
    assertions,
  )
  .map(([inner, ...items]) => ({
    $defs: { inner: { ...inner, $id: 'inner', $dynamicAnchor: 'item' } },
    anyOf: [
      { $ref: 'inner' },
      ...items.map((item, index) => ({
        $id: `outer${index}`,
        $ref: 'inner',
        $defs: { item: { ...item, $dynamicAnchor: 'item' } },
      })),
    ],
  }));

/** A number that two results share when they say the same. Writing them out instead could take exponential time. */
function digester() {
  const byText = new Map();
  const byResult = new Map();
  return function digest(result) {
    if (!byResult.has(result)) {
      const steps = result.steps.map((step) => [step.keyword, step.key, digest(step.result)]);
      const text = JSON.stringify([result.node.id, result.valid, result.failures, steps]);
      if (!byText.has(text)) byText.set(text, byText.size);
      byResult.set(result, byText.get(text));
    }
    return byResult.get(result);
  };
}

/** Replaces one part and shares the rest, as the form does. Without a new part it reverses a list. */
function edit(current, [choice, ...path], part) {
  if (choice === undefined || typeof current !== 'object' || !current) {
    return part === undefined && Array.isArray(current) ? current.toReversed() : (part ?? null);
  }
  const key = Array.isArray(current) ? Math.min(choice, current.length) : 'abc'[choice];
  return Object.assign(Array.isArray(current) ? [...current] : { ...current }, {
    [key]: edit(current[key], path, part),
  });
}

test('a cached result equals a fresh one after every edit', () => {
  const edits = fc.array(fc.tuple(fc.array(fc.nat(2), { maxLength: 3 }), fc.option(value, { nil: undefined })), {
    minLength: 5,
  });
  fc.assert(
    fc.property(anySchema, value, edits, (schema, current, steps) => {
      const { root } = compileNodes(schema, { dataReferences: true, extras: EXTRAS });
      const cached = new Evaluator();
      const digest = digester();
      for (const [path, part] of steps) {
        current = edit(current, path, part);
        const fresh = new Evaluator().evaluateRoot(root, JSON.parse(JSON.stringify(current)));
        expect(digest(cached.evaluateRoot(root, current))).toBe(digest(fresh));
      }
    }),
  );
});

test('every output gives the same compact lines, and some exactly when the value is invalid', () => {
  fc.assert(
    fc.property(
      documentsWith(assertions, (one) => ({ contains: one, unevaluatedProperties: one })),
      value,
      (schema, instance) => {
        const compiled = compile(schema);
        const lines = (format) => compactLines(compiled.validate(instance, format)).sort();
        expect(lines('basic')).not.toContain("at '': is not valid");
        expect(lines('basic').length === 0).toBe(compiled.validate(instance, 'flag').valid);
        for (const format of ['detailed', 'verbose', 'list', 'hierarchical'])
          expect(lines(format)).toEqual(lines('basic'));
      },
    ),
  );
});

const piece = fc.constantFrom(
  ...'/~01#%.:@?[]{}-+T\n\\"é\ud800',
  '..',
  '//',
  '%C3',
  'xn--',
  'http:',
  '2024-01-01',
  '__proto__',
  '$defs',
);
const text = fc.oneof(fc.string({ unit: piece, maxLength: 20 }), fc.string({ unit: 'binary' }));

test('pointers and IRIs are read from any text', () => {
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(parsePointer(appendKey(appendKey('', a), b))).toEqual([a, b]);
      expect(splitFragment(resolveIri(a, b))[0]).not.toContain('#');
      expect([1, undefined]).toContain(readFrom({ value: 1 }, a));
      try {
        compile({ $id: b, items: { $ref: a }, const: { $data: a } }, { dataReferences: true }).validate([[]]);
      } catch (error) {
        expect(error).toBeInstanceOf(SchemaError);
      }
    }),
  );
});

test('formats judge any text, and an international one accepts all that its ASCII form does', () => {
  const wider = { email: 'idn-email', hostname: 'idn-hostname', uri: 'iri', 'uri-reference': 'iri-reference' };
  const others = 'date time date-time duration ipv4 ipv6 uri-template json-pointer relative-json-pointer regex uuid';
  const schema = compile(
    {
      allOf: Object.entries(wider).map(([format, wide]) => ({ if: { format }, then: { format: wide } })),
      anyOf: [true, ...others.split(' ').map((format) => ({ format }))],
    },
    { assertFormats: true },
  );
  const encoded = fc.stringMatching(/^xn--[a-z\d-]{0,59}$/);
  fc.assert(
    fc.property(fc.oneof(text, encoded, fc.emailAddress(), fc.webUrl()), (one) => schema.validate(one, 'flag').valid),
  );
});
