import fc from 'fast-check';

// Any schema at all, sensible or not, and values that have nothing to do with it.

const name = fc.constantFrom('a', 'b', 'c', 'constructor');
export const scalar = fc.constantFrom(null, true, false, 0, 1, 7, -1.5, '', 'a', 'abc');
export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
}));
const some = (keywords: Record<string, fc.Arbitrary<unknown>>, requiredKeys: string[] = []) =>
  fc.record(keywords, { requiredKeys, noNullPrototype: true });
const names = fc.uniqueArray(name, { maxLength: 2 });

/** `conditional` brings in the keywords through which one field's value reaches another. */
export function schemas(conditional: boolean) {
  const type = fc.constantFrom('string', 'integer', 'number', 'boolean', 'null', 'object', 'array');
  const defaults: Record<string, fc.Arbitrary<unknown>> = conditional ? { default: value } : {};
  return fc
    .letrec((tie) => {
      const properties = fc.dictionary(name, tie('schema'), { minKeys: 1, maxKeys: 3, noNullPrototype: true });
      const branches = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
      const section = some({ properties, required: names });
      const tagged = (tag: string) =>
        properties.map((rest) => ({ properties: { ...rest, a: { const: tag } }, required: ['a'] }));
      const test = some({
        properties: scalar.map((answer) => ({ a: { const: answer } })),
        required: fc.constant(['a']),
      });
      const conditions = [
        some({ properties, if: test, then: section, else: section }, ['properties', 'if', 'then']),
        some({ properties, dependentSchemas: some({ b: section }), dependentRequired: some({ a: names }) }, [
          'properties',
        ]),
        some({ properties, oneOf: fc.tuple(tagged('a'), tagged('abc')) }, ['oneOf']),
        some({ properties, anyOf: fc.array(section, { minLength: 2, maxLength: 2 }) }, ['anyOf']),
        some({ oneOf: branches, ...defaults }, ['oneOf']),
        some({ allOf: branches, not: tie('schema'), unevaluatedProperties: tie('schema') }, ['allOf']),
      ];
      return {
        schema: fc.oneof(
          { maxDepth: 3 },
          some({
            type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
            minLength: fc.nat(2),
            minimum: fc.nat(2),
            ...defaults,
          }),
          some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }), ...defaults }, ['enum']),
          fc.constantFrom(true, false, { $ref: '#/$defs/tree' }),
          some(
            {
              type: fc.constant('object'),
              properties,
              required: names,
              additionalProperties: tie('schema'),
              ...defaults,
            },
            ['type', 'properties'],
          ),
          some(
            {
              type: fc.constant('array'),
              items: tie('schema'),
              prefixItems: branches,
              minItems: fc.nat(2),
              maxItems: fc.nat(3),
              uniqueItems: fc.boolean(),
              ...defaults,
            },
            ['type'],
          ),
          ...(conditional ? conditions : []),
        ),
      };
    })
    .schema.map((schema) => ({
      allOf: [schema],
      $defs: { tree: { type: 'object', properties: { a: { type: 'string' }, b: { $ref: '#/$defs/tree' } } } },
    }));
}
