import { createComponent } from '@lit/react';
import * as React from 'react';
import {
  awaitHandler,
  ComponentBridge,
  HostBinding,
  PROPERTIES,
  readServerHtml,
  type FormProperties,
  type SubmitEventOf,
} from '#bindings';
import {
  SchemaFormElement,
  type FormStatus,
  type JsonPatch,
  type SchemaEditDetail,
  type SchemaInvalidDetail,
  type SchemaLeaveDetail,
  type Computed,
  type EditedValue,
  type SubmittedValue,
  type UiSchema,
} from '#element';
import { Portals, type ReactTemplates, type ReactTheme, type ReactWidgets } from './portals.js';
import { useServerHtml } from './use-server-html.js';

type Output = SchemaInvalidDetail['output'];
type OwnProps = keyof FormProperties | 'defaultValue' | 'onChange' | 'onSubmit' | 'onInvalid' | 'onError';

/**
 * `T` is the type of a valid value. While the user types, `onChange` also gets values that are not yet valid.
 * A Standard Schema, or a JSON Schema `as const`, gives the types itself.
 */
export interface SchemaFormProps<T = unknown, Schema extends object | boolean = object | boolean>
  extends
    Omit<FormProperties, 'schema' | 'widgets' | 'templates' | 'theme'>,
    Omit<React.HTMLAttributes<SchemaFormElement>, OwnProps> {
  /** The JSON Schema, or a Standard JSON Schema such as Zod's. */
  schema?: Schema | undefined;
  /** Custom widgets by name. A React component is given as `{ component }`. */
  widgets?: ReactWidgets;
  /** The markup around the widgets. A React component is given as `{ component }`. */
  templates?: ReactTemplates;
  theme?: ReactTheme;
  /** Makes the form controlled: hand back what `onChange` gives. */
  value?: T;
  /** The value that an uncontrolled form starts from. */
  defaultValue?: T;
  /** Renders into the page instead of a shadow root. Changing it starts the form afresh. */
  lightDom?: boolean;
  /** What `renderForm` gave on the server. It shows, and works, until the element takes over. */
  html?: string | undefined;
  /** After each edit by the user. */
  onChange?: (value: EditedValue<Schema, T>) => void;
  /** With each `onChange`: the JSON Patch from the value before to the value now. */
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

// React 18 warns of a layout effect on a server, where none runs anyway.
const useLayoutEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

const Element = createComponent({
  react: { ...React, useLayoutEffect },
  tagName: 'schema-form',
  elementClass: SchemaFormElement,
  events: {
    onChange: 'input',
    onEdit: 'sf-edit',
    onLeave: 'sf-leave',
    onSubmit: 'sf-submit',
    onStep: 'sf-step',
    onStatus: 'sf-status',
    onInvalid: 'sf-invalid',
    onError: 'sf-error',
  },
}) as React.ElementType;

/** Events also bubble up from the form's children, which are the host's own. */
function whenOwn<E extends Event>(listener: (event: E) => void): (event: E) => void {
  return (event) => event.target === event.currentTarget && listener(event);
}

const BoundElement = React.forwardRef(function BoundElement<T>(
  props: SchemaFormProps<T> & { onHydrated: (element: HTMLElement) => () => void },
  ref: React.ForwardedRef<SchemaFormElement>,
): React.ReactElement {
  const {
    value,
    defaultValue,
    lightDom,
    html,
    onHydrated,
    onChange,
    onEdit,
    onLeave,
    onSubmit,
    onStep,
    onStatus,
    onInvalid,
    onError,
    ...rest
  } = props;
  const element = React.useRef<SchemaFormElement>(null);
  const binding = React.useRef<HostBinding>(undefined);
  const boundProps = React.useRef<object>(undefined);
  // It is read once for each record, whose data may come after its key.
  const start = React.useRef({ key: props.recordKey, value: defaultValue, isRead: defaultValue !== undefined });
  const [bridge] = React.useState(() => new ComponentBridge());
  // The same node in each render, or React would write the HTML again.
  const [server] = React.useState(() => {
    const { attributes, content } = readServerHtml(html) ?? {};
    // To compare it, React would parse it again, which Trusted Types forbid.
    const props = { dangerouslySetInnerHTML: { __html: content! }, suppressHydrationWarning: true };
    return content && { attributes, node: React.createElement('div', props) };
  });

  useLayoutEffect(() => {
    // StrictMode runs an effect twice for one render.
    if (boundProps.current === props) return;
    boundProps.current = props;
    const { key, value: started, isRead } = start.current;
    if (props.recordKey !== key || (key !== undefined && !isRead))
      start.current = {
        key: props.recordKey,
        value: defaultValue,
        isRead: ![started, undefined].includes(defaultValue),
      };
    (binding.current ??= new HostBinding(element.current!)).update({
      properties: {
        ...rest,
        widgets: bridge.forElement('widgets', props),
        templates: bridge.forElement('templates', props),
        theme: bridge.forElement('theme', props),
      },
      value: value === undefined ? start.current.value : value,
      controlled: value !== undefined && onChange !== undefined,
    });
  });
  React.useEffect(() => (server ? onHydrated(element.current!) : undefined), [server, onHydrated]);
  React.useImperativeHandle(ref, () => element.current!, []);

  const form = React.createElement(Element, {
    ...Object.fromEntries(Object.entries(rest).filter(([name]) => !PROPERTIES.has(name as keyof FormProperties))),
    ref: element,
    // As an attribute, it is there before the element is connected and picks where to render.
    'light-dom': lightDom ? '' : undefined,
    ...(server && {
      ...server.attributes,
      children: React.createElement(React.Fragment, null, server.node, props.children),
    }),
    // A widget may still write after an unmount, when the parent has moved on.
    onChange: whenOwn(() => element.current && onChange?.(element.current.value as T)),
    onEdit: whenOwn((event: CustomEvent) => element.current && onEdit?.(event.detail.patch, event)),
    onLeave: whenOwn((event: CustomEvent) => onLeave?.(event.detail, event)),
    onSubmit: whenOwn((event: CustomEvent) => awaitHandler(event, onSubmit?.(event.detail.value, event))),
    onStep: whenOwn((event: CustomEvent) => onStep?.(event.detail.step, event)),
    onStatus: whenOwn((event: CustomEvent) => onStatus?.(event.detail.status, event)),
    onInvalid: whenOwn((event: CustomEvent) => onInvalid?.(event.detail.output, event)),
    onError: whenOwn((event: CustomEvent) => onError?.(event.detail.error, event)),
  });
  return React.createElement(React.Fragment, null, form, React.createElement(Portals, { bridge, look: props }));
});

/** An object may be for the element with any type of value. */
type FormRef = Omit<React.RefAttributes<SchemaFormElement>, 'ref'> & {
  ref?: React.RefAttributes<SchemaFormElement>['ref'] | React.RefObject<Pick<SchemaFormElement, 'ready'> | null>;
};

/** The props whose keys follow a type. */
interface KeyedProps<T> {
  uiSchema?: UiSchema<T> | undefined;
  computed?: Computed<T> | undefined;
}

/**
 * Only a type that is written out, as in `<SchemaForm<Order>>`, checks keys: a first value need not have them all.
 * `Source` tells the two apart. It is inferred from `schema` or `src` with the others, or else keeps its default.
 */
type SchemaFormComponent = <T = unknown, Schema extends object | boolean = object | boolean, Source = never>(
  props: Omit<SchemaFormProps<T, Schema>, keyof KeyedProps<T>> &
    NoInfer<KeyedProps<[Source] extends [never] ? T : unknown>> & {
      schema?: Source | Schema | undefined;
      src?: Source | string | undefined;
    } & FormRef,
) => React.ReactElement;

const neverChanges = (): (() => void) => () => {};

/** A form for a JSON Schema. Its ref is the `<schema-form>` element. */
export const SchemaForm = React.forwardRef<SchemaFormElement, SchemaFormProps>(function SchemaForm(props, ref) {
  // In light DOM the element renders children that hydration would not expect, so it replaces a plain one afterwards.
  const lightDom = React.useSyncExternalStore(
    neverChanges,
    () => Boolean(props.lightDom && !props.html),
    () => false,
  );
  const [html, key, onHydrated] = useServerHtml(props.html);
  return React.createElement(BoundElement, { ...props, lightDom, html, onHydrated, key: `${lightDom} ${key}`, ref });
}) as SchemaFormComponent;
