import { UiResolver } from '../../../model/src/ui/index.js';
import { differs, type Json } from '../model.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { Extension } from './extension.js';

/** The UI schema and custom widgets. */
export function extend(host: SchemaFormElement): Extension {
  const warned = new Set<string>();
  const warn = (message: string) => {
    if (!warned.has(message)) console.warn(`schema-form: ${message}`);
    warned.add(message);
  };
  let uiSchema: unknown;
  let presenter: UiResolver | undefined;
  return {
    settings() {
      if (!presenter || differs(uiSchema, host.uiSchema)) presenter = new UiResolver(host.uiSchema as Json, warn);
      uiSchema = host.uiSchema;
      return { presenter };
    },
  };
}
