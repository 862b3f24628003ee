import { useRef, useState } from 'react';
import type { Computed, Json, PartialValue, Pointer, SchemaFormElement, UiSchema, ValueOf } from 'schema-form';
import { createForm, type Form, type FormOptions } from 'schema-form/core';
import 'schema-form/jsx';
import { SchemaField, SchemaForm, type SchemaFormProps } from 'schema-form/react';

/** Compiles only if each type is assignable to the other, and both have the same keys. */
declare function same<A, B>(...proof: [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? [] : [never]): void;

const text = { type: 'string' } as const;
const schema = {
  type: 'object',
  required: ['name', 'id'],
  properties: {
    id: { type: 'integer', readOnly: true },
    name: text,
    size: { enum: ['S', 'M'] },
    age: { type: ['integer', 'null'] },
    tags: { type: 'array', items: text },
    labels: { type: 'object', additionalProperties: text },
    home: { $ref: '#/$defs/address' },
    point: { type: 'array', prefixItems: [{ type: 'number' }, text], minItems: 2, items: false },
    pay: {
      oneOf: [
        { required: ['kind', 'iban'], properties: { kind: { const: 'bank' }, iban: text } },
        { required: ['kind'], properties: { kind: { const: 'cash' } } },
      ],
    },
    both: { allOf: [{ $ref: '#/$defs/address' }, { properties: { zip: text } }], nullable: true },
    plan: { type: 'string', oneOf: [{ const: 'free', title: 'Free' }, { const: 'pro' }] },
  },
  $defs: { address: { type: 'object', required: ['town'], properties: { town: text } } },
} as const;

interface Order {
  id?: number;
  name: string;
  size?: 'S' | 'M';
  age?: number | null;
  tags?: string[];
  labels?: Record<string, string>;
  home?: { town: string };
  point?: [number, string];
  pay?: { kind: 'bank'; iban: string } | { kind: 'cash' };
  both?: { town: string; zip?: string } | null;
  plan?: 'free' | 'pro';
}
type Inferred = ValueOf<typeof schema>;
same<Inferred, Order>();
same<ValueOf<typeof schema, { mine: 1 }>, { mine: 1 }>();
same<ValueOf<{ type: string; properties: { a: { type: string } } }>, Json>();
// @ts-expect-error The check can fail.
same<Inferred, Partial<Order>>();

const tree = { properties: { name: text, children: { type: 'array', items: { $ref: '#' } } } } as const;
same<ValueOf<typeof tree>, { name?: string; children?: unknown[] }>();
export const chain = {
  $ref: '#/$defs/link',
  $defs: { link: { properties: { next: { $ref: '#/$defs/link' } } } },
} as const;
same<ValueOf<typeof chain>, { next?: unknown }>();

interface Node {
  name: string;
  'a/b'?: number;
  children: Node[];
}
export const pointers: Pointer<Order>[] = ['', '/home/town', '/tags/3', '/tags/-', '/labels/any', '/pay/iban'];
export const deep: Pointer<Node>[] = [
  '/a~1b',
  '/children/0/children/1/children/2/children/3/children/4/children/5/name',
];
// @ts-expect-error A misspelt property.
export const misspelt: Pointer<Order> = '/home/twon';
// @ts-expect-error A misspelt property of a row.
export const inRow: Pointer<Node> = '/children/0/nmae';

export const ui: UiSchema<Order> = {
  'ui:order': ['name'],
  home: { town: { 'ui:title': 'Town' } },
  tags: { items: { 'ui:widget': 'textarea' } },
  labels: { additionalProperties: { 'ui:rows': 2 } },
  pay: { oneOf: [{ iban: { 'ui:options': { mine: 1 } } }] },
};
// @ts-expect-error A misspelt property.
export const wrongName: UiSchema<Order> = { home: { twon: {} } };
// @ts-expect-error A misspelt option.
export const wrongOption: UiSchema<Order> = { name: { 'ui:wigdet': 'text' } };

declare const loose: { uiSchema: UiSchema; computed: Computed; pointer: string; json: (value: Json) => void };

export async function core(element: SchemaFormElement<Order>) {
  const inferred = await createForm({ schema, onSubmit: (value) => value.name.length });
  same<typeof inferred.value, PartialValue<Order>>();
  inferred.field(loose.pointer);
  const pair = { properties: { pair: { prefixItems: [text] } } } as const;
  await createForm({ schema: pair, onSubmit: (value) => loose.json(value) });
  await createForm({ schema: tree, onSubmit: loose.json });
  await createForm<typeof schema>({ schema, onSubmit: loose.json });

  const form = await createForm<Order>({ schema, uiSchema: ui, computed: { '/tags/*': () => 'a' } });
  form.setValue('/home/town', form.field('/name')?.text);
  // @ts-expect-error A misspelt pointer.
  form.setValue('/nmae', 'Ada');
  // @ts-expect-error A misspelt pointer.
  form.field('/nmae');
  // @ts-expect-error A misspelt pointer.
  await createForm<Order>({ schema, computed: { '/nmae': () => 'a' } });
  // @ts-expect-error While it is edited, it may be missing.
  form.value.name.trim();

  element.addEventListener('sf-submit', ({ detail }) => detail.value.name.trim());
  element.addEventListener('click', ({ clientX }) => clientX);
  // @ts-expect-error A misspelt pointer.
  element.setValue('/nmae', 'Ada');
  return [form, inferred] satisfies Form[];
}

export function Components({ order }: { order: { name: string; own: number } }) {
  const [value, setValue] = useState<PartialValue<Inferred>>({});
  const ref = useRef<SchemaFormElement<Order>>(null);
  return (
    <>
      <SchemaForm schema={schema} onChange={({ name }) => name?.trim()} onSubmit={({ name }) => name.trim()} />
      <SchemaForm schema={schema} value={value} onChange={setValue} onSubmit={({ name }) => name.trim()} />
      <SchemaForm schema={schema} defaultValue={{ size: 'S' }} uiSchema={{ age: {} }} onSubmit={({ age }) => age} />
      <SchemaForm schema={schema} value={order} onSubmit={({ own }) => own} />
      <SchemaForm src="a.json" value={order} uiSchema={{ other: {} }} />
      <SchemaForm<Order> ref={ref} schema={schema} uiSchema={loose.uiSchema} computed={loose.computed}>
        <SchemaField<Order> pointer="/home/town" />
        <SchemaField pointer={loose.pointer} />
        {/* @ts-expect-error A misspelt pointer. */}
        <SchemaField<Order> pointer="/home/twon" />
      </SchemaForm>
      {/* @ts-expect-error It may be missing yet. */}
      <SchemaForm schema={schema} onChange={({ name }) => name.trim()} />
      {/* @ts-expect-error A misspelt property. */}
      <SchemaForm schema={schema} onSubmit={({ nmae }) => nmae} />
      {/* @ts-expect-error A misspelt key. */}
      <SchemaForm<Order> schema={schema} uiSchema={{ nmae: {} }} />
      {/* @ts-expect-error A misspelt pointer. */}
      <SchemaForm<Order> schema={schema} computed={{ '/nmae': () => 1 }} />
      <schema-form schema={schema} show-errors="always" light-dom onsf-submit={({ detail }) => detail.value}>
        <schema-field pointer="/name" />
      </schema-form>
      <schema-editor text="a: 1" />
      {/* @ts-expect-error No value of that attribute. */}
      <schema-form show-errors="never" />
    </>
  );
}

/** A wrapper that passes its own type on. */
export function Wrapper<T>({ save, ...props }: SchemaFormProps<T> & { save(value: T): void }) {
  return (
    <SchemaForm<T> {...props} uiSchema={props.uiSchema ?? { any: {} }} onChange={save} onSubmit={save}>
      <SchemaField<T> pointer="/any" />
    </SchemaForm>
  );
}

export function open<Schema extends object>(options: FormOptions<Schema>): Promise<Form> {
  return createForm(options);
}
const options: FormOptions<typeof schema> = { schema };
export const plain: [FormOptions, Promise<Form>] = [options, createForm<typeof schema>(options)];

export const patterned = { type: 'object', patternProperties: { '^x': text } } as const;
same<ValueOf<typeof patterned>, Record<string, unknown>>();
