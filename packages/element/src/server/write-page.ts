import { schemaDataOf, type Draft, type FieldMessage, type Form } from '#model';
import { ClassRules } from '../custom/class-rules.js';
import { classesOf } from '../custom/part-classes.js';
import { namesOf, SERVER_RENDERED, SERVER_ROOT, type PageData } from '../posting/page.js';
import { Html, Markup } from './markup.js';
import type { ServerOptions } from './options.js';
import type { StaticPage } from './static-page.js';
import type { StaticRenderer } from './static-renderer.js';
import { markOf } from './styles.js';

/** The options that are data, and say nothing of the value. Only these are written into the page. */
const PUBLIC = [
  'name',
  'src',
  'uiSchema',
  'layout',
  'inherited',
  'recordKey',
  'instanceUri',
  'translations',
  'messages',
  'mode',
  'defaults',
  'showErrors',
  'markdown',
  'disabled',
  'readOnly',
  'classes',
] as const;

/** The whole `<schema-form>`: a page's markup in the host's classes, with what its post and its upgrade need. */
export function writePage(
  { root, elements, buttons }: StaticPage,
  { view, widgets, modules }: StaticRenderer,
  options: ServerOptions & { name: string; idPrefix: string },
  draft: Draft,
  errors: readonly FieldMessage[],
): string {
  const { name, theme, classes, idPrefix } = options;
  const names = namesOf(name);
  const rules = new ClassRules({ ...theme?.classes, ...classes }, (message) => console.warn(`schema-form: ${message}`));
  for (const element of rules.isEmpty ? [] : elements) {
    const { wrapper } = element;
    addClasses(element, classesOf(rules, element, wrapper, widgets.get(wrapper)));
  }
  addClasses(root, [SERVER_ROOT]);

  // Enter presses the first submit button, which must not be one that adds or removes.
  const enter = {
    type: 'submit',
    name: names.enter,
    formnovalidate: true,
    class: 'sf-quiet',
    tabindex: '-1',
    'aria-hidden': 'true',
  };
  if (buttons.size > 0) root.children.unshift(new Markup('button', null, enter));
  // After the fields, which so show sooner. A post that is cut off lacks it.
  new Markup('input', root, { type: 'hidden', name: names.page, value: JSON.stringify(draft), autocomplete: 'off' });
  const data: PageData = { properties: propertiesOf(view.form, options), idPrefix, errors, modules: [...modules] };
  new Markup('script', root, { type: 'application/json' }).children.push(
    new Html(JSON.stringify(data).replaceAll('<', '\\u003c')),
  );

  const host = new Markup('schema-form', null, {
    name,
    lang: view.form.i18n.tag,
    'light-dom': true,
    [SERVER_RENDERED]: markOf(theme),
  });
  host.children.push(root);
  return host.toString();
}

function addClasses(element: Markup, classes: readonly string[]): void {
  if (classes[0]) element.set({ class: `${element.getAttribute('class') ?? ''} ${classes.join(' ')}`.trim() });
}

function propertiesOf(form: Form, options: ServerOptions): PageData['properties'] {
  const { theme, src, schema } = options;
  return {
    ...(src && schema === undefined ? {} : schemaDataOf(form)),
    ...Object.fromEntries(PUBLIC.map((name) => [name, options[name]])),
    lang: form.i18n.tag,
    theme: theme && { ...theme, widgets: undefined, templates: undefined },
  };
}
