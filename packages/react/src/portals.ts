import * as React from 'react';
import { createPortal } from 'react-dom';
import {
  componentFor,
  keyOf,
  PLACE_CLASS,
  withParts,
  type ComponentBridge,
  type LookProps,
  type Outlet,
  type TemplatesWith,
  type ThemeWith,
  type WidgetsWith,
} from '#bindings';
import type { TemplateProps, TemplatePropsMap, WidgetProps } from '#element';

/** Typed as a method, so that a widget may name the type of its value. */
type Component<Props> = { draw(props: Props): React.ReactNode }['draw'] | React.ComponentType<Props>;
type PropsMap = TemplatePropsMap<React.ReactElement>;

/** What a component for a field, a group, a list or a row gets. Each part is a React node. */
export type ReactTemplateProps = TemplateProps<React.ReactElement>;
export type ReactWidgets = WidgetsWith<Component<WidgetProps>>;
export type ReactTemplates = TemplatesWith<{ [Name in keyof PropsMap]: Component<PropsMap[Name]> }, Component<never>>;
export type ReactTheme = ThemeWith<ReactWidgets, ReactTemplates>;

/** Renders again when the source says that it has changed. */
function useChanges<T>(source: { changed?: (() => void) | undefined }, read: () => T): T {
  const subscribe = React.useCallback(
    (listener: () => void) => {
      source.changed = listener;
      return () => void (source.changed = undefined);
    },
    [source],
  );
  return React.useSyncExternalStore(subscribe, read, read);
}

/** Hands a component's failure to its field, and keeps it from the host's tree. */
class Boundary extends React.Component<React.PropsWithChildren<{ outlet: Outlet }>, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.outlet.fail(error);
  }

  override render(): React.ReactNode {
    return this.state.failed ? null : React.createElement(React.Suspense, null, this.props.children);
  }
}

/** A span, which React allows in a paragraph and a label too. */
function Part({ node }: { node: Element }): React.ReactElement {
  const ref = React.useRef<HTMLElement>(null);
  React.useLayoutEffect(() => {
    const place = ref.current!;
    place.append(node);
    return () => void (node.parentNode === place && node.remove());
  }, [node]);
  return React.createElement('span', { ref, className: PLACE_CLASS });
}

const toPart = (node: Element) => React.createElement(Part, { node, key: keyOf(node) });

const REACT_NAMES = { autocomplete: 'autoComplete', autocapitalize: 'autoCapitalize' };

/** `attributes` are for spreading, and React warns of some by their HTML names. Those can still be read. */
function forReact(props: WidgetProps): WidgetProps {
  const renamed = Object.entries(REACT_NAMES).filter(([name]) => name in props.attributes);
  if (!renamed[0]) return props;
  const attributes = { ...props.attributes };
  for (const [name, own] of renamed)
    Object.defineProperty(Object.assign(attributes, { [own]: attributes[name] }), name, { enumerable: false });
  return { ...props, attributes };
}

const Portal = React.memo(function Portal({ outlet, component }: { outlet: Outlet; component: Component<object> }) {
  const props = useChanges(outlet, () => outlet.props);
  React.useLayoutEffect(() => void (props === outlet.props && outlet.rendered?.()));
  const given = outlet.kind === 'templates' ? withParts(props, toPart) : forReact(props as WidgetProps);
  return createPortal(
    React.createElement(Boundary, { outlet }, React.createElement(component, given)),
    outlet.container,
  );
});

/** Renders the components that the element asks for. */
export function Portals({ bridge, look }: { bridge: ComponentBridge; look: LookProps }): React.ReactNode {
  return useChanges(bridge, () => bridge.outlets).map((outlet) => {
    const component = componentFor<Component<object>>(outlet, look);
    return component && React.createElement(Portal, { key: outlet.key, outlet, component });
  });
}
