import { defineComponent, h, type ComponentPublicInstance, type PublicProps } from 'vue';
import type { Pointer } from '#element';

type Props<T> = { pointer: Pointer<NoInfer<T>> } & PublicProps;

/** Renders one field at this place among the children of a `SchemaForm`. `SchemaField<Order>` checks its pointer. */
export const SchemaField = defineComponent({
  name: 'SchemaField',
  props: { pointer: { type: String, required: true } },
  setup: (props) => () => h('schema-field', { pointer: props.pointer }),
}) as unknown as new <T = unknown>(props: Props<T>) => ComponentPublicInstance & { $props: Props<T> };
