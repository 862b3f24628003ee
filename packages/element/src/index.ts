import { SchemaFormElement } from './schema-form-element.js';

export * from './element.js';

if (!customElements.get('schema-form')) customElements.define('schema-form', SchemaFormElement);

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaFormElement;
  }
}
