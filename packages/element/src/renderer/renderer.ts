import { warnOnce, type FormField } from '#model';
import type { CustomProperties } from '../contract/custom.js';
import type { FrameProps, LazyModules, RecordParts } from '../contract/template.js';
import { UndoBar } from '../feedback/undo-bar.js';
import { TEMPLATES } from '../templates/templates.js';
import { WIDGETS } from '../widgets/widgets.js';
import { createWrapper } from './field-element.js';
import { fieldList, fieldSlot } from './field-list.js';
import type { Choices } from './look-up.js';
import type { Customizing, Modules, RenderContext, RendererView, Wrapper } from './render-context.js';
import { Slices } from './slices.js';

/** Renders one form's fields, and keeps what they share. */
export class Renderer implements RenderContext {
  templates = TEMPLATES;
  readonly wrappers = new Map<number, Wrapper>();
  readonly waiting = new Set<Wrapper>();
  readonly undoBar: UndoBar;
  readonly slices: Slices;
  custom: Customizing | undefined;
  awaitsCustom = false;
  records: RecordParts | undefined;
  choices: Choices;
  isRecord = false;
  revision = 0;
  readonly warn = warnOnce();

  constructor(
    readonly view: RendererView,
    readonly modules: Modules,
  ) {
    this.undoBar = new UndoBar(view);
    this.slices = new Slices(view);
    this.choices = {
      builtIn: WIDGETS,
      findCustom: (field, asked) => this.custom?.widgets.find(field, asked),
      hasFailed: (name) => view.form.hasFailed(modules[name]),
      isRecord: false,
    };
  }

  readonly place: FrameProps['place'] = (fields, together) =>
    'key' in fields ? fieldSlot(this, fields) : fieldList(this, fields, together);

  /** None while a new form waits for the host's look. */
  get root(): FormField | undefined {
    return this.awaitsCustom && !this.wrappers.size ? undefined : this.view.form.field('');
  }

  useModule<Name extends keyof LazyModules>(wrapper: HTMLElement, name: Name): LazyModules[Name]['loaded'] {
    const module = this.view.form.use<unknown>(this.modules[name]) as LazyModules[Name]['loaded'];
    if (!module && !this.choices.hasFailed(name)) this.waiting.add(wrapper as Wrapper);
    return module;
  }

  createWrapper(field: FormField): Wrapper {
    this.slices.count();
    return createWrapper(this, field);
  }

  /** Takes the element's properties that the model knows nothing of. Call before each render. */
  configure(properties: CustomProperties, isRecord: boolean, hasPlaces: boolean): void {
    const { view, modules, awaitsCustom } = this;
    const { widgets, templates, classes, theme } = properties;
    const isWanted = !!(widgets ?? templates ?? classes ?? theme ?? hasPlaces);
    const module = isWanted && view.form.use(modules.custom);
    if (module) this.templates = (this.custom ??= new module.Customizer(this)).templates;
    this.awaitsCustom = isWanted && !module && !view.form.hasFailed(modules.custom);
    if (this.custom?.configure(properties) || awaitsCustom !== this.awaitsCustom || isRecord !== this.isRecord)
      this.revision++;
    this.isRecord = isRecord;
    this.choices = { ...this.choices, isRecord };
  }

  /** Call after each render. */
  rendered(): void {
    const waiting = [...this.waiting];
    this.waiting.clear();
    for (const wrapper of waiting) if (this.root && wrapper.field === wrapper.field.current) wrapper.render();
    this.custom?.rendered();
    this.undoBar.update();
  }
}
