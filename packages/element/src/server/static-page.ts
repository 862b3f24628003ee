import type { FormField } from '#model';
import { choiceTokens, suffixOf, type Answer } from '../posting/answers.js';
import { Markup } from './markup.js';
import type { Place } from './static-renderer.js';

/** The parts that take an answer. */
const INPUTS = ['control', 'key', 'variant'];
/** These do nothing that a server could do. */
const NEED_A_SCRIPT = ['reveal', 'swatch'];

/** A control, or a group of checkboxes or radio buttons, with what it posts while it is untouched. */
export interface Control extends Answer {
  readonly field: FormField;
  readonly element: Markup;
  readonly values: string[];
}

/** A rendered form, with the names and values by which a browser posts it. */
export class StaticPage {
  readonly elements: readonly Markup[];
  /** By their names. */
  readonly controls = new Map<string, Control>();
  /** By what they post. */
  readonly buttons = new Map<string, Markup>();

  /** @param action The name under which a button posts. */
  constructor(
    readonly root: Markup,
    action: string,
  ) {
    this.elements = root.all();
    const tokens = new Map<FormField, string[]>();
    for (const element of this.elements) {
      const { part = '', localName } = element;
      const field = part ? element.wrapper?.field : undefined;
      if (!field) continue;
      if (NEED_A_SCRIPT.includes(part)) element.set({ disabled: true });
      else if (localName === 'button') this.#addButton(element, field, action);
      else if (INPUTS.includes(part)) {
        if (!tokens.has(field)) tokens.set(field, choiceTokens(field));
        this.#addControl(element, field, tokens.get(field)!);
      }
    }
  }

  /** The button that leads to the next step, unless the last one shows. */
  get next(): Markup | undefined {
    return [...this.buttons.values()].find((button) => button.part === 'next' && !button.hiddenBy[0]);
  }

  wrapperOf({ key }: FormField): Markup | undefined {
    return this.elements.find(({ field }) => field?.key === key);
  }

  /** The step that a group shows. */
  stepOf(group: FormField): Markup | undefined {
    const wrapper = this.wrapperOf(group);
    return wrapper?.all().find((one) => one.hasClass('sf-step') && one.wrapper === wrapper && !one.hiddenBy[0]);
  }

  /** What takes the focus for a field: one of some parts of its own, else its first control or button. */
  targetOf({ field, parts }: Place): Markup | undefined {
    const wrapper = this.wrapperOf(field);
    if (!wrapper) return field.parent && this.targetOf({ field: field.parent });
    const { entryName, variants } = wrapper.field!;
    const usable = wrapper
      .all()
      .filter((one) => !one.attributes.has('disabled') && one.getAttribute('type') !== 'hidden');
    const controls = usable.filter(({ part }) => part === 'variant' || part === 'control' || part === 'add');
    const wanted = parts ?? [
      entryName?.invalid ? 'key' : variants.some(({ selected }) => selected < 0) ? 'variant' : 'control',
    ];
    return (
      wanted.map((part) => usable.find((one) => one.part === part && one.wrapper === wrapper)).find(Boolean) ??
      controls.find(({ attributes }) => !attributes.has('readonly')) ??
      controls[0]
    );
  }

  #addButton(button: Markup, { pointer }: FormField, name: string): void {
    if (!button.listeners?.click || button.attributes.has('disabled')) return;
    const value = [button.part, encodeURIComponent(button.getAttribute('value') ?? ''), idIn(pointer)].join(' ');
    this.buttons.set(value, button);
    // The arrow keys that reach the other tabs need a script.
    button.set({ type: 'submit', name, value, formnovalidate: true, tabindex: false });
  }

  /** @param tokens Those of its field's choices that no checkbox or radio button has yet. */
  #addControl(element: Markup, field: FormField, tokens: string[]): void {
    const { part, localName } = element;
    const type = localName === 'input' ? (element.getAttribute('type') ?? 'text') : localName;
    const suffix = suffixOf(part!, element.getAttribute('id'));
    const options = element.all().filter((one) => one.localName === 'option');
    const isBox = type === 'checkbox' || type === 'radio';
    // A pointer must come back as it is. Radio buttons of one name would be one group with those of another form.
    const isPlain = !suffix && type !== 'radio' && /^[^\p{Cc}\p{Cs}"%\\]+$/u.test(field.pointer);
    const name = isPlain ? field.pointer : field.id + suffix;
    element.set({ name });
    if (isBox) element.set({ value: tokens.shift() ?? 'true' });
    else if (!suffix) options.slice(1).forEach((option, index) => option.set({ value: tokens[index] }));
    // The browser's own checks would hold back a post, also for a step that is not in sight.
    if (type === 'url') element.set({ type: 'text', inputmode: 'url' });
    element.set({ min: false, max: false });

    // The draft has these values.
    if (field.readOnly || field.disabled || type === 'hidden') return;
    const { pointer } = field;
    const control = this.controls.get(name) ?? { field, element, pointer, suffix, type, values: [] };
    this.controls.set(name, control);
    const holder = type === 'select' ? options.find((one) => one.attributes.has('selected')) : element;
    if (type === 'textarea') control.values.push(element.children.join(''));
    else if (!isBox || element.attributes.has('checked')) control.values.push(holder?.getAttribute('value') ?? '');
  }
}

/** A pointer as a text that any encoding of a post leaves as it is. */
function idIn(pointer: string): string {
  return pointer.replace(/[^!-~]|%/g, (sign) => `%${sign.charCodeAt(0)};`);
}
