import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Annotation, FormView } from '#element';
import { str, type FormField } from '#model';
import type { Marks } from '#text';
import type { TextSync } from '../sync/text-sync.js';
import { versionHint } from './version-hint.js';

const styles = css`
  .sf .sf-value > .sf-yaml {
    flex: 0 1 auto;
    color: var(--_muted);
    font: 0.8125em ui-monospace, monospace;
  }
  .sf .sf-value > input.sf-yaml {
    width: auto;
    min-width: 3.5rem;
    max-width: 45%;
    padding-inline: 0.375rem;
    border-color: var(--_accent);
    color: var(--_accent);
    field-sizing: content;
  }
  [data-caret] > :is(.sf-item, .sf-set) > :first-child {
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
`;

/** The fields whose tag is being typed, and is not in the text yet. */
const gettingTag = new WeakSet<object>();

/** What the text says of a field beside its value: its tag, its anchor, and where it comes from. */
export function annotate(sync: TextSync, field: FormField, view: FormView): Annotation {
  const { file } = sync;
  view.adoptStyles(styles);
  if (file?.format !== 'yaml') return {};
  const { tag, anchor, from } = file.marks.get(field.pointer) ?? {};
  const hasInput = tag !== undefined || gettingTag.has(field.stateKey);
  const plain = typeof field.value === 'number' ? file.plainAt(field.pointer) : undefined;
  // A control shows `0644` as 420, and `1.20` as 1.2.
  const spelling = plain !== String(field.value) && plain;
  const link = [anchor ? `&${anchor.name}` : from && `*${from}`, spelling].filter(Boolean).join(' ');
  const hint = versionHint(sync, field);
  const note = file.marks.size > 0 && linkNote(file.marks, field, view);
  return {
    tag:
      hasInput || link
        ? [
            link && html`<span class="sf-yaml" dir="ltr">${link}</span>`,
            hasInput ? renderTag(sync, field, view, tag) : nothing,
          ]
        : undefined,
    tools: hasInput ? undefined : renderAddTag(field, view),
    notes:
      hint || note
        ? [hint && html`<p class="sf-hint">${hint}</p>`, note ? html`<p class="sf-hint sf-about">${note}</p>` : nothing]
        : undefined,
  };
}

/** By the nearest anchor or alias, at the field or around it. */
function linkNote(marks: ReadonlyMap<string, Marks>, field: FormField | undefined, view: FormView): string | undefined {
  if (!field) return undefined;
  const { msg } = view.form.i18n;
  const { anchor, from } = marks.get(field.pointer) ?? {};
  if (from) return msg(str`Comes from &${from}. An edit here changes only this place`, { id: 'fromAnchor' });
  if (!anchor) return linkNote(marks, field.parent, view);
  const { uses, name } = anchor;
  return msg(str`An edit here also changes ${uses} other {one:place|other:places}, through &${name}`, {
    id: 'anchorUses',
  });
}

function renderAddTag(field: FormField, view: FormView): TemplateResult | undefined {
  const { label: name, value, control, kind, readOnly, disabled, document, role } = field;
  if (readOnly || value === undefined || document!.inherits || role === 'root' || !(control ?? kind === 'list'))
    return undefined;
  const label = view.form.i18n.msg(str`Add a tag to ${name}`, { id: 'addTag' });
  const add = () => {
    gettingTag.add(field.stateKey);
    view.rerender(field);
    view.focus(field, ['yaml-tag']);
    view.elementOf(field)?.querySelector<HTMLInputElement>('[part~="yaml-tag"]')?.setSelectionRange(1, 1);
  };
  return html`<button type="button" part="add-tag" aria-label=${label} title=${label} ?disabled=${disabled} @click=${add}>!</button>`;
}

/** Emptied, it takes the tag away. */
function renderTag(sync: TextSync, field: FormField, view: FormView, tag = '!'): TemplateResult {
  const { msg } = view.form.i18n;
  const { label: name } = field;
  const commit = ({ target }: Event) => {
    const typed = (target as HTMLInputElement).value.replace(/[\s,[\]{}]/g, '').replace(/^!?/, '!');
    const next = typed === '!' ? undefined : typed;
    const { pointer } = field.current;
    // A render may have taken the input away, and is not over yet.
    view.afterPress(() => {
      gettingTag.delete(field.stateKey);
      if (next !== sync.file?.marks.get(pointer)?.tag) sync.setTag(pointer, next);
      view.rerender(field);
    });
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') (event.target as HTMLInputElement).value = tag;
    view.focus(field, ['control', 'add', 'toggle']);
  };
  const onLeave = (event: FocusEvent) =>
    ((event.target as HTMLInputElement).value !== tag || gettingTag.has(field.stateKey)) && commit(event);
  return html`<input class="sf-yaml" part="yaml-tag" type="text" dir="ltr" size="8" autocapitalize="off" spellcheck="false"
    aria-label=${msg(str`Tag of ${name}`, { id: 'tagOf' })} .value=${live(tag)} ?readonly=${field.readOnly} ?disabled=${field.disabled}
    @keydown=${onKey} @blur=${onLeave} />`;
}
