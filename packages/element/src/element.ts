export type { Json, UiOptions, UiSchema, UiText } from './model.js';
export type { SchemaErrorDetail, SchemaFormEventMap, SchemaInvalidDetail, SchemaSubmitDetail } from './events.js';
export type { SchemaLoader } from './controllers/schema-controller.js';
export { SchemaFormElement } from './schema-form-element.js';
