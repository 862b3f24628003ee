import { html } from 'lit';
import type { FrameProps, Templates } from '../contract/template.js';
import { layoutStyles } from '../layouts/styles/layout-styles.js';
import { fieldTemplate } from '../templates/field.js';
import { groupTemplate } from '../templates/group.js';
import { addProperty } from './add-property.js';
import { annotators } from './annotations.js';
import { compactTemplate } from './compact.js';
import { renderHints } from './hints.js';
import { renderPage } from './page.js';
import { documentStyles } from './styles/document-styles.js';
import { renderTools } from './tools.js';

/** A field in document mode. A layout, or a template of the host's, gets its parts in place of a form's. */
export function frame(props: FrameProps, template: Templates['field']): unknown {
  const { field, view } = props;
  const isOpenObject = field.kind === 'object' && !props.control && !field.closed;
  const isWayToMatch = field.value === undefined && field.children.some(({ required }) => !required);
  const hints = renderHints(props);
  const { tag, tools, notes } = annotators.get(view.form)?.(field, view) ?? {};
  const isCompact = template === fieldTemplate || template === groupTemplate;
  const parts: FrameProps = {
    ...props,
    buttons: html`<div class="sf-buttons sf-tools">${tools}${renderTools(props)}</div>`,
    addButton: isOpenObject
      ? isWayToMatch
        ? undefined
        : field.document!.takes && addProperty(field, view, props.id)
      : props.addButton,
    notes: (hints ?? notes ?? tag) ? [props.notes, isCompact ? undefined : tag, hints, notes] : props.notes,
  };
  view.adoptStyles(layoutStyles);
  view.adoptStyles(documentStyles);
  props.wrapper.toggleAttribute('data-changed', field.document!.changed);
  props.wrapper.toggleAttribute('data-inherited', field.document!.inherits);
  const content = isCompact ? compactTemplate(parts, tag) : template(parts);
  return field.role === 'root' ? renderPage(props, content) : content;
}
