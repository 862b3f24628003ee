import { SchemaEditorElement } from './schema-editor-element.js';

export type { EditorProperties, EditorViewName } from './editor-properties.js';
export type { SchemaFor } from './form/schema-for.js';
export { SchemaEditorElement };

if (!customElements.get('schema-editor')) customElements.define('schema-editor', SchemaEditorElement);

declare global {
  interface HTMLElementTagNameMap {
    'schema-editor': SchemaEditorElement;
  }
}
