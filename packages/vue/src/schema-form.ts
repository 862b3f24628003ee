import {
  callWithErrorHandling,
  type ComponentPublicInstance,
  computed,
  defineComponent,
  ErrorCodes,
  getCurrentInstance,
  h,
  onMounted,
  type PropType,
  type PublicProps,
  type SetupContext,
  shallowRef,
  type Slot,
  toRaw,
  type VNode,
  watch,
} from 'vue';
import { ComponentBridge } from '#bindings';
import { type FormProperties, HostBinding, type HostState, PROPERTIES } from '#bindings';
import { awaitHandler, copy, readServerHtml, same, type SubmitEventOf } from '#bindings';
import '#element';
import type {
  FormStatus,
  JsonPatch,
  SaveRecord,
  SchemaEditDetail,
  SchemaFormElement,
  SchemaInvalidDetail,
  SchemaLeaveDetail,
  EditedValue,
  SubmittedValue,
} from '#element';
import { useTeleports, type VueTemplates, type VueTheme, type VueWidgets } from './teleports.js';

/**
 * `T` is the type of a valid value. While the user types, `v-model` also gets values that are not yet valid.
 * A Standard Schema, or a JSON Schema `as const`, gives the types itself.
 */
export interface SchemaFormProps<T = unknown, Schema extends object | boolean = object | boolean> extends Omit<
  FormProperties,
  'schema' | 'widgets' | 'templates' | 'theme'
> {
  /** The JSON Schema, or a Standard JSON Schema such as Zod's. */
  schema?: Schema | undefined;
  /** Custom widgets by name. A Vue component is given as `{ component }`. */
  widgets?: VueWidgets;
  /** The markup around the widgets. A Vue component is given as `{ component }`. */
  templates?: VueTemplates;
  theme?: VueTheme;
  modelValue?: T;
  /** Renders into the page instead of a shadow root. Read once, when the form appears. */
  lightDom?: boolean;
  /** What `renderForm` gave on the server. It shows, and works, until the element takes over. Read once. */
  html?: string | undefined;
  /** After each edit by the user. */
  'onUpdate:modelValue'?: (value: EditedValue<Schema, T>) => void;
  /** With each update of `v-model`: the JSON Patch from the value before to the value now. */
  onEdit?: (patch: JsonPatch, event: CustomEvent<SchemaEditDetail>) => void;
  /** The form has left a record with unsaved changes, which the draft holds. */
  onLeave?: (detail: SchemaLeaveDetail, event: CustomEvent<SchemaLeaveDetail>) => void;
  /** A valid value is submitted. The form is busy until a promise that it returns has settled. */
  onSubmit?: (value: SubmittedValue<Schema, T>, event: SubmitEventOf<SubmittedValue<Schema, T>>) => unknown;
  /** Another step of a multi-step form shows. */
  onStep?: (step: string, event: CustomEvent<{ step: string }>) => void;
  /** The form's status has changed. */
  onStatus?: (status: FormStatus, event: CustomEvent<{ status: FormStatus }>) => void;
  /** A submit was refused. */
  onInvalid?: (output: Output, event: CustomEvent<{ output: Output }>) => void;
  /** The schema is broken, past a limit or could not be loaded. */
  onError?: (error: Error, event: CustomEvent<{ error: Error }>) => void;
}

type Output = SchemaInvalidDetail['output'];

type SchemaFormComponent = new <T = unknown, Schema extends object | boolean = object | boolean>(
  props: SchemaFormProps<T, Schema> & PublicProps,
) => ComponentPublicInstance & {
  $props: SchemaFormProps<T, Schema> & PublicProps;
  $slots: { default?: Slot; actions?: Slot };
  /** The `<schema-form>` element, once mounted. */
  element: SchemaFormElement | undefined;
};

/**
 * Vue reads a bare attribute, as in `<SchemaForm disabled>`, as `true` only for a prop that may be a boolean. These
 * have no attribute that tells their type.
 */
const BOOLEANS: Record<string, PropType<unknown>> = { assertFormats: Boolean, sending: [Boolean, Object] };

/** A Standard Schema is not copied, and may not work through a reactive proxy. */
function rawIfSchema(value: unknown): unknown {
  return '~standard' in Object(toRaw(value)) ? toRaw(value) : value;
}

/** The element's twin of each record and value that the host holds. By its identity, the form tells whose it is. */
const twins = new WeakMap<object, unknown>();

function toElement(data: unknown): unknown {
  const plain = copy(data);
  if (Object(data) !== data) return plain;
  const raw = toRaw(data as object);
  if (!same(twins.get(raw), plain)) twins.set(raw, plain);
  return twins.get(raw);
}

function toHost(value: unknown): unknown {
  const plain = copy(value);
  if (Object(plain) === plain) twins.set(plain as object, value);
  return plain;
}

function setup(props: SchemaFormProps, { emit, expose, slots }: SetupContext): () => VNode {
  const instance = getCurrentInstance()!;
  const element = shallowRef<SchemaFormElement>();
  expose({ element });

  const server = readServerHtml(props.html);
  const bridge = new ComponentBridge();
  const teleports = useTeleports(bridge);
  const read = (name: string): unknown =>
    name === 'widgets' || name === 'templates' || name === 'theme'
      ? bridge.forElement(name, props)
      : Reflect.get(props, name);

  // Copying reads every part, so a change in place is noticed; and the element gets no reactive proxy.
  const value = computed(() => toElement(props.modelValue));
  const saveRecord = (save: SaveRecord | undefined): SaveRecord | undefined =>
    save && (async (request) => toElement(await save(copy(request))));
  const convert = (name: string) => {
    if (name === 'saved') return toElement(props.saved);
    if (name === 'saveRecord') return saveRecord(props.saveRecord);
    return name === 'sending' ? props.sending : copy(read(name), rawIfSchema);
  };
  const properties = [...PROPERTIES.keys()].map((name) => [name, computed(() => convert(name))] as const);

  const readState = (): HostState => ({
    properties: Object.fromEntries(properties.map(([name, property]) => [name, property.value])),
    value: value.value,
    controlled: Boolean(instance.vnode.props?.['onUpdate:modelValue']),
  });
  onMounted(() => {
    const binding = new HostBinding(element.value!);
    watch(readState, (state) => binding.update(state), { immediate: true, flush: 'post' });
    if (server) element.value!.removeAttribute('defer-hydration');
  });

  /** Events also bubble up from slotted content, which is the host's own. */
  const forward = (name: string, payload: (event: CustomEvent) => unknown[]) => (event: CustomEvent) => {
    if (event.target === element.value) emit(name, ...payload(event));
  };
  /** `emit` drops what the listeners return, so they are called here. */
  const submit = (event: CustomEvent) => {
    if (event.target !== element.value) return;
    const args = [copy(event.detail.value), event];
    const handlers = [instance.vnode.props?.onSubmit ?? []].flat();
    if (handlers.length === 0) emit('submit', ...args);
    for (const handler of handlers)
      awaitHandler(event, callWithErrorHandling(handler, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, args));
  };
  // The host gets copies, since it may change them in place and the element's value must never change.
  const listeners = {
    onInput: forward('update:modelValue', () => [toHost(element.value!.value)]),
    onSfEdit: forward('edit', (event) => [event.detail.patch, event]),
    onSfLeave: forward('leave', (event) => [event.detail, event]),
    onSfSubmit: submit,
    onSfStep: forward('step', (event) => [event.detail.step, event]),
    onSfStatus: forward('status', (event) => [event.detail.status, event]),
    onSfInvalid: forward('invalid', (event) => [event.detail.output, event]),
    onSfError: forward('error', (event) => [event.detail.error, event]),
  };

  const children = () =>
    Object.entries(slots).map(([name, slot]) => (name === 'default' ? slot?.() : h('div', { slot: name }, slot?.())));

  if (server)
    return () =>
      h('schema-form', { ref: element, ...server.attributes, ...listeners }, [
        h('div', { innerHTML: server.content }),
        ...children(),
        ...teleports(props),
      ]);
  return () =>
    h(
      'schema-form',
      // As an attribute, `light-dom` is there before the element is connected and picks where to render.
      { ref: element, 'light-dom': props.lightDom ? '' : undefined, ...listeners },
      // In light DOM the element renders children too, which hydration must not take for these.
      props.lightDom && !element.value ? undefined : [...children(), ...teleports(props)],
    );
}

/** A form for a JSON Schema, with `v-model`. */
export const SchemaForm = defineComponent({
  name: 'SchemaForm',
  props: Object.fromEntries(
    [...PROPERTIES, ['modelValue'], ['html', String], ['lightDom', Boolean], ...Object.entries(BOOLEANS)].map(
      ([name, type]) => [
        name,
        // Without a default, Vue would turn an absent boolean into `false`.
        { type: type ?? null, default: undefined },
      ],
    ),
  ),
  emits: ['update:modelValue', 'edit', 'leave', 'submit', 'step', 'status', 'invalid', 'error'],
  setup,
}) as unknown as SchemaFormComponent;
