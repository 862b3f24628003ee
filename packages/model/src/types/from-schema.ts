/**
 * The type of the values that a JSON Schema `as const` accepts. It says no more than the schema is sure to hold, so
 * conditions and negations add nothing.
 * @typeParam Rest Stands where a schema is recursive, too deep or in another document, or allows any value.
 */
export type FromSchema<Schema, Rest = unknown> = OrRest<Read<Schema, [root: Schema, rest: Rest], never, []>, Rest>;

type OrRest<T, Rest> = unknown extends T ? Rest : T;
type Context = [root: unknown, rest: unknown];
type MaxDepth = 12;

/** Gives `unknown` for a schema that says nothing, so that it drops out of an intersection. */
type Read<S, C extends Context, Seen, Depth extends 0[]> = S extends false
  ? never
  : Depth['length'] extends MaxDepth
    ? unknown
    : | Merged<Own<S, C, Seen, [...Depth, 0]> & Applied<S, C, Seen, [...Depth, 0]>>
      | (S extends { nullable: true } ? null : never);

type Member<S, C extends Context, Seen, Depth extends 0[]> = OrRest<Read<S, C, Seen, Depth>, C[1]>;

/** One object type in place of an intersection, which is what an editor shows best. */
type Merged<T> = T extends readonly unknown[] ? T : T extends object ? { [Key in keyof T]: T[Key] } : T;

type Writable<T> = { -readonly [Key in keyof T]: Writable<T[Key]> };

type Own<S, C extends Context, Seen, Depth extends 0[]> = S extends { const: infer Value }
  ? Value extends { $data: string }
    ? unknown
    : Writable<Value>
  : S extends { enum: readonly (infer Value)[] }
    ? Writable<Value>
    : OfType<TypesOf<S>, S, C, Seen, Depth>;

/** Without `type`, a form takes the one that the keywords are about. */
type TypesOf<S> = S extends { type: infer Type }
  ? Type extends readonly (infer Name)[]
    ? Name
    : Type
  : S extends { properties: unknown } | { required: readonly string[] } | { additionalProperties: object }
    ? 'object'
    : S extends { items: unknown } | { prefixItems: unknown }
      ? 'array'
      : 'any';

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type OfType<Type, S, C extends Context, Seen, Depth extends 0[]> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends 'object'
    ? ObjectOf<S, C, Seen, Depth>
    : Type extends 'array'
      ? ListOf<S, C, Seen, Depth>
      : unknown;

type PropertiesOf<S> = S extends { properties: infer Properties } ? Properties : Record<never, never>;

type IsReadOnly<S, Root> =
  | (S extends { readOnly: infer Flag } ? Flag : false)
  | (S extends { $ref: infer Reference } ? (Target<Root, Reference> extends { readOnly: true } ? true : false) : false);

/** A form does not ask for a `readOnly` property, which is the server's to fill. */
type RequiredOf<S, Root, Properties = PropertiesOf<S>> = S extends { required: readonly (infer Name extends string)[] }
  ? Name extends keyof Properties
    ? true extends IsReadOnly<Properties[Name], Root>
      ? never
      : Name
    : string extends Name
      ? never
      : Name
  : never;

type ObjectOf<S, C extends Context, Seen, Depth extends 0[], Properties = PropertiesOf<S>> = {
  -readonly [Name in keyof Properties]?: Member<Properties[Name], C, Seen, Depth>;
} & {
  [Name in RequiredOf<S, C[0]>]: Name extends keyof Properties
    ? Member<Properties[Name], C, Seen, Depth>
    : Exclude<C[1], undefined>;
} & EntriesOf<S, C, Seen, Depth>;

type EntrySchemas<S> =
  | (S extends { additionalProperties: infer Entry } ? Exclude<Entry, false> : never)
  | (S extends { patternProperties: infer Entries } ? Entries[keyof Entries] : never);

/** As with Zod, an object has other names than its properties only if its schema speaks of them, or names none. */
type EntriesOf<S, C extends Context, Seen, Depth extends 0[]> = [EntrySchemas<S>] extends [never]
  ? keyof S & ('properties' | 'required' | 'additionalProperties' | 'allOf' | 'oneOf' | 'anyOf' | '$ref') extends never
    ? Record<string, C[1]>
    : unknown
  : Record<
      string,
      keyof S & ('properties' | 'additionalProperties') extends 'additionalProperties'
        ? S extends { additionalProperties: unknown }
          ? Member<EntrySchemas<S>, C, Seen, Depth>
          : C[1]
        : C[1]
    >;

type ListOf<S, C extends Context, Seen, Depth extends 0[]> = S extends {
  prefixItems: infer Positions extends readonly unknown[];
}
  ? TupleOf<Positions, S extends { items: infer Row } ? Row : true, S, C, Seen, Depth>
  : S extends { items: infer Items }
    ? Items extends readonly unknown[]
      ? TupleOf<Items, S extends { additionalItems: infer Row } ? Row : true, S, C, Seen, Depth>
      : Member<Items, C, Seen, Depth>[]
    : C[1][];

/** Its positions may be missing, unless `minItems` asks for them all. */
type TupleOf<Positions extends readonly unknown[], Row, S, C extends Context, Seen, Depth extends 0[]> = [
  ...(S extends { minItems: Positions['length'] }
    ? { -readonly [At in keyof Positions]: Member<Positions[At], C, Seen, Depth> }
    : { -readonly [At in keyof Positions]?: Member<Positions[At], C, Seen, Depth> }),
  ...(Row extends false ? [] : Member<Row, C, Seen, Depth>[]),
];

type Applied<S, C extends Context, Seen, Depth extends 0[]> = (S extends { $ref: infer Reference }
  ? Reference extends Seen
    ? unknown
    : Read<Target<C[0], Reference>, C, Seen | Reference, Depth>
  : unknown) &
  (S extends { allOf: infer Parts } ? AllOf<Parts, C, Seen, Depth> : unknown) &
  (S extends { oneOf: readonly (infer Branch)[] } ? Read<Branch, C, Seen, Depth> : unknown) &
  (S extends { anyOf: readonly (infer Branch)[] } ? Read<Branch, C, Seen, Depth> : unknown);

/** Each part counts as a level, so a long list ends as a deep one does. */
type AllOf<Parts, C extends Context, Seen, Depth extends 0[], Count extends 0[] = []> = Parts extends readonly [
  infer First,
  ...infer Others,
]
  ? Count['length'] extends MaxDepth
    ? unknown
    : Read<First, C, Seen, Depth> & AllOf<Others, C, Seen, Depth, [...Count, 0]>
  : unknown;

/** What a reference within the document leads to, or `true`. The root is always being read already. */
type Target<Root, Reference> = Reference extends `#/${infer Path}` ? At<Root, Path> : true;

type At<Node, Path> = Path extends `${infer Key}/${infer Rest}`
  ? At<At<Node, Key>, Rest>
  : Path extends keyof Node
    ? Node[Path]
    : true;
