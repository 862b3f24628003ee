import { RangesController } from '../ranges/ranges-controller.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';
import type { Extension } from './extension.js';

/** Values that are defined elsewhere. Its hooks include those for `$data`, and take their place. */
export function extend(host: SchemaFormElement, view: View): Extension {
  return new RangesController(host, view);
}
