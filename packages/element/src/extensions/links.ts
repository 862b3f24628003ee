import { isLinkForm } from '../links/link-panel.js';
import { LinksController } from '../links/links-controller.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';
import type { Extension } from './extension.js';

/** Hyper-Schema links. The form of a link shows none: they would lead back to itself. */
export function extend(host: SchemaFormElement, view: View): Extension {
  if (!isLinkForm(host)) host.addController(new LinksController(host, view));
  return { settings: () => ({}) };
}
