import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { provideLayout } from '#model';
import type { FrameProps } from '../contract/template.js';
import type { Fold } from '../templates/frame.js';
import { groupTemplate } from '../templates/group.js';
import { renderDetailList } from './detail-list.js';
import { foldOf } from './fold.js';
import { renderSection } from './section.js';
import { renderSteps } from './steps.js';
import { layoutStyles } from './styles/layout-styles.js';
import { renderTable } from './table.js';
import { renderTabs } from './tabs.js';

provideLayout();

/** An object or a list, with its children as its layout keys have them. */
export function layout(props: FrameProps, frame: (props: FrameProps, fold?: Fold) => unknown = groupTemplate): unknown {
  const { field, view, id } = props;
  view.adoptStyles(layoutStyles);
  return frame({ ...props, children: renderChildren(props) }, field.texts.label && foldOf(props, `${id}-f`));
}

export { frame } from './frame.js';
export { tableRow } from './table.js';

function renderChildren(props: FrameProps): unknown {
  const { field, view } = props;
  const { layout } = field.options;
  const sections = view.form.readOnly ? field.sections.filter(({ fields }) => fields[0]) : field.sections;

  if (sections.length === 0) return undefined;
  if (layout === 'table' && field.kind === 'list') return renderTable(props);
  if (layout === 'detail' && field.kind === 'list') return renderDetailList(props);
  // A record has nothing to check on the way, and so no steps.
  const renderPages = layout === 'tabs' ? renderTabs : layout === 'steps' && !view.form.readOnly && renderSteps;
  const content = renderPages
    ? renderPages(props, sections)
    : repeat(
        sections,
        ({ key }) => key,
        (section) => renderSection(props, section),
      );
  return html`<div class="sf-children sf-layout">${content}</div>`;
}
