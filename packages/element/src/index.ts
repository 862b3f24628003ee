import { SchemaFormElement } from './schema-form-element.js';

export * from './element.js';
/** @internal For `schema-form/editor`. */
export { annotators, type Annotation } from './document/annotations.js';
/** @internal */
export { theme as tokens } from './styles/theme.js';

if (!customElements.get('schema-form')) customElements.define('schema-form', SchemaFormElement);

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaFormElement;
  }
}
