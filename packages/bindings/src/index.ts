export {
  ComponentBridge,
  componentFor,
  type LookProps,
  type Outlet,
  type TemplatesWith,
  type ThemeWith,
  type WidgetsWith,
} from './component-bridge.js';
export {
  awaitHandler,
  HostBinding,
  PROPERTIES,
  type FormProperties,
  type HostState,
  type SubmitEventOf,
} from './host-binding.js';
export { PropertyBinding } from './property-binding.js';
export { copy, same } from './plain-data.js';
export { keyOf, PLACE_CLASS, withParts } from './template-parts.js';
export { readServerHtml } from './server-html.js';
