import type { Form, FormField } from '#model';
import type { FrameProps, LazyModules } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import type { BuiltInWidget } from '../contract/widget.js';
import * as layouts from '../layouts/layouts.js';
import { renderMarkdown } from '../markdown/markdown.js';
import * as rare from '../rare/rare-parts.js';
import { lookUp, type Choices } from '../renderer/look-up.js';
import type { TemplateContext } from '../renderer/render-context.js';
import { templateOf, wrapperAttributes } from '../renderer/render-field.js';
import { renderForm } from '../renderer/render-form.js';
import { TEMPLATES } from '../templates/templates.js';
import * as file from '../widgets/file/file.js';
import { WIDGETS } from '../widgets/widgets.js';
import { expand } from './expand.js';
import { Markup } from './markup.js';

/** Those whose templates are of use without a script. */
const MODULES: { [Name in keyof LazyModules]?: LazyModules[Name]['loaded'] } = { file, layouts, rare };

/** Templates touch the DOM only in a listener for keys or pointers, or after a press. */
const NO_DOM = undefined as never;

/** Where the user is to go on. */
export interface Place {
  readonly field: FormField;
  readonly parts?: readonly string[] | undefined;
}

/** Runs the element's templates without a DOM. */
export class StaticRenderer implements TemplateContext {
  readonly templates = TEMPLATES;
  readonly undoBar = { remove: (field: FormField): void => field.remove() };
  readonly view: FormView;
  readonly choices: Choices;
  /** The lazy modules that the element will need for the same fields. */
  readonly modules = new Set<keyof LazyModules>();
  /** The name of each wrapper's widget, or the kind of a group. */
  readonly widgets = new Map<Markup | undefined, string>();
  /** Where a listener has last moved the focus. */
  focused: Place | undefined;

  constructor(
    form: Form,
    readonly isRecord: boolean,
  ) {
    const ignore = () => {};
    // Without a script a slider shows no number, and it would post a value between its stops as another.
    const range: BuiltInWidget = { kinds: ['number'], instead: () => this.modules.add('rare') && 'number' };
    this.choices = {
      builtIn: new Map(WIDGETS).set('range', range),
      findCustom: () => undefined,
      hasFailed: (name) => !MODULES[name] && !!this.modules.add(name),
      isRecord,
    };
    if (form.markdown) this.modules.add('markdown');
    this.view = {
      form,
      host: NO_DOM,
      markdown: form.markdown ? renderMarkdown : undefined,
      focus: (field, parts) => !!(this.focused = { field, parts }),
      takePress: () => true,
      elementOf: () => undefined,
      rerender: ignore,
      requestUpdate: ignore,
      announce: ignore,
      adoptStyles: ignore,
      afterPress: ignore,
    };
  }

  get root(): FormField | undefined {
    return this.view.form.field('');
  }

  readonly place: FrameProps['place'] = (fields) => (parent: Markup) => {
    if ('key' in fields) return this.#addField(fields, parent);
    const chunk = new Markup('div', new Markup('div', parent, { class: 'sf-children' }));
    for (const field of fields) this.#addField(field, chunk);
  };

  useModule<Name extends keyof LazyModules>(_: HTMLElement, name: Name): LazyModules[Name]['loaded'] {
    this.modules.add(name);
    return MODULES[name];
  }

  /** The form's own markup, as a `<div>`: its inputs are for the page's `<form>`. */
  render(): Markup {
    const top = new Markup('div');
    expand(renderForm(this, false, this.view.form.i18n.isRightToLeft ? 'rtl' : undefined), top);
    const root = top.children.find((child) => child instanceof Markup)!;
    root.set({ novalidate: false });
    return Object.assign(root, { localName: 'div', parentElement: null });
  }

  #addField(field: FormField, parent: Markup): void {
    const look = lookUp(field, this.choices);
    const wrapper = new Markup('div', parent, wrapperAttributes(field, look));
    wrapper.field = field;
    this.widgets.set(wrapper, look.widget ?? field.kind);
    expand(templateOf(field, look, this, NO_DOM)(), wrapper);
  }
}
