import type { CSSResult, ReactiveElement } from 'lit';
import type { Attributes, FormField, LazyModule } from '#model';
import type { CustomProperties, CustomWidget } from '../contract/custom.js';
import type { FrameProps, LazyModules, RecordParts, Templates } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import type { WidgetProps } from '../contract/widget.js';
import type { UndoBar } from '../feedback/undo-bar.js';
import type { Choices, Look } from './look-up.js';
import type { Slices } from './slices.js';

/** A field's wrapper, as the rest of the renderer sees it. */
export interface Wrapper extends HTMLElement {
  readonly field: FormField;
  /** Whether one widget edits it with all its parts. */
  readonly hasWidget: boolean;
  update(field: FormField): void;
  render(): void;
}

/** The element, as the renderer sees it. */
export interface RendererView extends FormView {
  readonly host: ReactiveElement;
  /** The `<form>` around all that is rendered, from the first update on. */
  readonly container: HTMLElement;
  readonly styles: { redirect(apply: (styles: CSSResult) => void): void };
  /** Handles the events of the controls in an element. */
  listen(container: HTMLElement): void;
}

/** What the renderer asks of the lazy module that applies the host's widgets, templates, classes and layout. */
export interface Customizing {
  readonly widgets: {
    readonly names: readonly string[];
    /** The custom widget for a field, if it has one that works. `asked` is the built-in one that the UI schema names. */
    find(field: FormField, asked: string | undefined): CustomWidget | undefined;
    render(widget: CustomWidget, props: WidgetProps): unknown;
    /** The attributes of a field's control, which a message describes if its widget has failed. */
    controlAttributes(field: FormField): Attributes;
    /** A field's help, followed by a message if its widget has failed. */
    help(field: FormField, id: string, help: unknown): unknown;
  };
  readonly templates: Templates;
  /** Call before each render. @returns Whether every field must be rendered again. */
  configure(properties: CustomProperties): boolean;
  /** A field's parts without what stands elsewhere, and the template for them. */
  frame(props: FrameProps, look: Look, builtIn: Templates['field']): readonly [FrameProps, Templates['field']];
  /** The field that takes the focus for one whose children stand elsewhere. */
  standIn(field: FormField): FormField | undefined;
  /** What takes the focus in a host's widget, which need not have the part `control`. */
  focusableIn(wrapper: Element): HTMLElement | undefined;
  /** Call after each render. */
  rendered(): void;
}

export interface Modules extends LazyModules {
  readonly custom: LazyModule<{ Customizer: new (context: RenderContext) => Customizing }>;
  readonly rare: LazyModule<
    NonNullable<LazyModules['rare']['loaded']> & { warnOfOptions(field: FormField, context: RenderContext): void }
  >;
}

/** What the templates of a form need, in a browser and on a server. */
export interface TemplateContext {
  readonly view: FormView;
  readonly templates: Templates;
  readonly choices: Choices;
  /** There once the host has changed the look. */
  readonly custom?: Customizing | undefined;
  /** Whether that is on its way. What is not shown yet waits for it. */
  readonly awaitsCustom?: boolean;
  /** There in a form with records. */
  readonly records?: RecordParts | undefined;
  readonly undoBar: Pick<UndoBar, 'remove'>;
  /** Whether the whole form is read-only, and so reads as a record. */
  readonly isRecord: boolean;
  readonly root: FormField | undefined;
  readonly place: FrameProps['place'];
  /** A lazy module if it is there. If not, the wrapper is rendered again when it has arrived. */
  useModule<Name extends keyof LazyModules>(wrapper: HTMLElement, name: Name): LazyModules[Name]['loaded'];
}

/** What rendering into the DOM takes. */
export interface RenderContext extends TemplateContext {
  readonly view: RendererView;
  readonly modules: Modules;
  readonly slices: Slices;
  warn(message: string): void;
  /** Counts up when every field must be rendered again. */
  readonly revision: number;
  /** The wrappers that are in the page, by their field's key. */
  readonly wrappers: Map<number, Wrapper>;
  /** Those that wait for a lazy module. */
  readonly waiting: Set<Wrapper>;
  createWrapper(field: FormField): Wrapper;
}
