/**
 * The JSON Pointers into a value of a type. Below a map, a part of unknown type, or where a type is recursive or very
 * large, any pointer passes.
 * @typeParam Index What else may stand for the index of a row.
 */
export type Pointer<T = unknown, Index extends string = '-'> =
  Unchecked<T, string> | (unknown extends T ? never : '' | Below<T, `${number}` | Index, Budget>);

/**
 * `Loose` where `T` is `unknown`. As an indexed access it also takes a `Loose` while `T` is a type parameter, which a
 * conditional type would not. So a generic wrapper around a form compiles.
 */
export type Unchecked<T, Loose> = { loose: Loose }[unknown extends T ? 'loose' : never];

/** Each level spends some of it, and more if it branches widely. That bounds the number of pointers. */
type Budget = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

export type RowOf<T> = T extends readonly (infer Row)[] ? Row : never;

/** Those of a union that are objects with properties. */
export type ObjectsIn<T> = T extends readonly unknown[] | Date | Blob ? never : T extends object ? T : never;

/** The names in any branch of a union, and the type that one has there. */
export type NameOf<T> = T extends unknown ? keyof T & (string | number) : never;
export type PropertyOf<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : never) : never;

type Below<T, Index extends string, Left extends 0[]> = unknown extends T
  ? `/${string}`
  : [Extract<T, object>] extends [never]
    ? never
    : Left extends [0, ...infer Rest extends 0[]]
      ? InRows<RowOf<T>, Index, Rest> | InObjects<ObjectsIn<T>, Index, Rest>
      : `/${string}`;

type InRows<Row, Index extends string, Left extends 0[]> = [Row] extends [never]
  ? never
  : `/${Index}${'' | Below<Row, Index, Left>}`;

type InObjects<T, Index extends string, Left extends 0[]> =
  string extends NameOf<T> ? `/${string}` : InProperties<T, NameOf<T>, Index, Spent<Left, GroupsOf<T, NameOf<T>>>>;

type InProperties<T, Name, Index extends string, Left extends 0[]> = Name extends string | number
  ? `/${Escaped<`${Name}`>}${'' | Below<PropertyOf<T, Name>, Index, Left>}`
  : never;

type Escaped<Name extends string> = Replaced<Replaced<Name, '~', '~0'>, '/', '~1'>;

type Replaced<Text extends string, From extends string, To extends string> = Text extends `${infer A}${From}${infer B}`
  ? `${A}${To}${Replaced<B, From, To>}`
  : Text;

/** The names under which a type goes on. */
type GroupsOf<T, Name> = Name extends unknown
  ? [Extract<PropertyOf<T, Name>, object>] extends [never]
    ? never
    : Name
  : never;

/** One more for each doubling of the groups, roughly: from 3, 5, 9 and 17. */
type Spent<Left extends 0[], Groups, Count extends 0[] = []> = [Groups] extends [never]
  ? Left
  : Count['length'] extends 16
    ? Less<Less<Less<Left>>>
    : Spent<Count['length'] extends 2 | 4 | 8 ? Less<Left> : Left, Exclude<Groups, OneOf<Groups>>, [...Count, 0]>;

type Less<Left extends 0[]> = Left extends [0, ...infer Rest extends 0[]] ? Rest : [];

/** Some member of a union: of several overloads, inference takes the last. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
