import { css, html, nothing, type TemplateResult } from 'lit';
import { setUploadFailure, str, type FormField } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { CROSS, iconButton } from '../../dom/icon-button.js';
import { spread } from '../../dom/spread.js';
import { refusalOf, takesSeveral, type Refusal } from './refusal.js';
import { acceptedTypes, factsOf, factsOfReference, sizeLimit, sizeText, type FileFacts } from './stored-file.js';
import { Transfer, uploadOf, type Taken } from './transfer.js';

export const styles = css`
  .sf-drop {
    min-height: 3.75rem;
    padding: 0.5rem 0.75rem;
    border: 1px dashed var(--_border, GrayText);
    border-radius: var(--_radius);
  }
  .sf-drop.sf-filled {
    border-style: solid;
  }
  .sf-drop:has([aria-invalid]) {
    border-color: var(--_error);
  }
  .sf-drop:has(input:focus-visible),
  .sf-drop[data-over] {
    outline: 2px solid var(--_accent, Highlight);
    outline-offset: 1px;
  }
  .sf-drop:has(input:disabled) > div {
    color: var(--_muted, GrayText);
  }
  /* The native control covers the zone. Its own words would deny a file that was loaded. */
  .sf .sf-drop > input[part][type] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .sf-drop > div {
    flex: 1;
  }
  .sf-drop > button {
    position: relative;
  }
  .sf-transfer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.75rem;
  }
  .sf-transfer > progress {
    flex: 1 1 6rem;
    accent-color: var(--_fill);
  }
  .sf .sf-transfer > button {
    padding-inline: 0.625rem;
    border-color: var(--_rule);
    font-size: 0.875em;
    font-weight: 500;
  }
  .sf-drop > img {
    width: 3rem;
    height: 3rem;
    object-fit: contain;
  }
`;

/** What the value does not tell. */
interface FileState {
  taken?: Taken | undefined;
  /** The files that are on their way, or have failed. Only the newest may write. */
  transfer?: Transfer | undefined;
  refusal?: Refusal | undefined;
}

/** By the field's state, so that a load forgets it. */
const states = new WeakMap<object, FileState>();

/** Puts the files in place of one row, as one edit. */
function insertRows(row: FormField, all: readonly Taken[]): void {
  const list = row.parent!;
  const at = row.name as number;
  if (!list.children.includes(row)) return;
  list.setValue((list.value as unknown[]).toSpliced(at, 1, ...all.map(({ value }) => value)));
  for (const { stateKey, value } of list.current.children.slice(at)) {
    const taken = all.find((other) => other.value === value);
    if (taken) states.set(stateKey, { taken });
  }
}

/** A file that fails, or is cancelled, leaves the one before it in the value. */
function run({ field, view }: WidgetProps, state: FileState): void {
  const transfer = state.transfer!;
  if (field.current.unreadable) setUploadFailure(view.form, field);
  const work = transfer.run().then((all) => {
    const fileName = transfer.failed?.name;
    if (fileName !== undefined && state.transfer === transfer) {
      if (uploadOf(view)) setUploadFailure(view.form, field, fileName);
      else state.refusal = ({ msg }) => msg(str`${fileName} could not be read`, { id: 'fileUnreadable' });
    }
    // A submit that has waited must not go on without the file.
    if (!all && (state.transfer ?? transfer) === transfer) view.form.store.submission.callOffs++;
    if (!all || state.transfer !== transfer) return view.rerender(field);
    state.transfer = undefined;
    if (all[1]) insertRows(field.current, all);
    else field.setValue((state.taken = all[0]!).value);
    for (const shown of all[1] ? field.parent!.children : [field]) view.rerender(shown);
  });
  if (!uploadOf(view)) view.form.waitFor(work);
  field.waitFor(work);
  view.rerender(field);
}

/** How far an upload is, or why it has failed. */
function renderTransfer(props: WidgetProps, state: FileState): unknown {
  const { field, view, id } = props;
  const { i18n } = view.form;
  const { transfer } = state;
  // A draft keeps a failure, and not its file.
  if (!(transfer ?? field.unreadable) || !uploadOf(view)) return nothing;
  const fileName = transfer?.files.map(({ name }) => name).join(', ');
  const text = i18n.msg(str`Uploading ${fileName}`, { id: 'uploading' });
  const cancel = () => {
    state.transfer = undefined;
    transfer?.cancel();
    setUploadFailure(view.form, field);
    view.rerender(field);
    view.focus(field);
  };
  const retry = () => {
    run(props, state);
    view.focus(field, ['cancel']);
  };
  return html`
    <div class="sf-transfer">
      ${
        !transfer || transfer.failed
          ? transfer &&
            html`<button type="button" part="retry" @click=${retry}>${i18n.msg('Try again', { id: 'retry' })}</button>`
          : html`<span class="sf-hint" id="${id}-u" role="status">${text}</span><progress part="progress" aria-labelledby="${id}-u" value=${transfer.progress ?? nothing}></progress>`
      }
      <button type="button" part="cancel" @click=${cancel}>${i18n.msg('Cancel', { id: 'cancel' })}</button>
    </div>
  `;
}

function renderPreview(field: FormField, { type }: FileFacts): TemplateResult | typeof nothing {
  if (!field.options.filePreview || !/^image\/[\w+.-]+$/.test(type ?? '')) return nothing;
  const value = field.value as string;
  return html`<img alt="" src=${value.startsWith('data:') ? value : `data:${type};base64,${value}`} />`;
}

export function file(props: WidgetProps): TemplateResult {
  const { field, view, id, value, readOnly, disabled } = props;
  const { i18n } = view.form;
  const { msg, tag } = i18n;
  const state = states.get(field.stateKey) ?? {};
  states.set(field.stateKey, state);
  const { refusal } = state;
  const isOwn = value !== undefined && value === state.taken?.value;
  const isReference = !!uploadOf(view) && !`${value}`.startsWith('data:');
  const facts = isOwn
    ? state.taken!.file
    : value
      ? (isReference ? factsOfReference : factsOf)(field, value as string)
      : undefined;
  const name = (facts || field.withheld) && (facts?.name || msg('Stored file', { id: 'fileStored' }));
  const limit = msg(str`At most ${sizeText(sizeLimit(field), tag, Math.floor)}`, { id: 'fileLimit' });
  const prompt = readOnly
    ? msg('No file', { id: 'fileNone' })
    : msg('Choose a file, or drop it here', { id: 'filePrompt' });
  const details = [
    facts?.size !== undefined && sizeText(facts.size, tag),
    !facts?.name && facts?.type,
    !readOnly && limit,
  ];

  const start = (files: File[]) => {
    if (!files[0] || disabled || readOnly) return;
    state.refusal = refusalOf(field, files);
    if (state.refusal) return view.rerender(field);
    state.transfer?.cancel();
    state.transfer = new Transfer(files, field, view);
    run(props, state);
  };
  const onChange = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    start([...input.files!]);
    // Else choosing the same file again would fire no event.
    input.value = '';
  };
  const onDrag = (event: DragEvent) => {
    event.preventDefault();
    (event.currentTarget as Element).toggleAttribute('data-over', event.type === 'dragover' && !readOnly && !disabled);
    if (event.type === 'drop') start([...event.dataTransfer!.files]);
  };
  const clear = () => {
    state.transfer?.cancel();
    states.delete(field.stateKey);
    if (field.unreadable) setUploadFailure(view.form, field);
    field.setValue(undefined);
    view.focus(field);
  };
  const attributes = {
    ...props.attributes,
    accept: acceptedTypes(field),
    multiple: takesSeveral(field),
    disabled: disabled || readOnly,
    'aria-describedby': [refusal && `${id}-r`, `${id}-f`, props.attributes['aria-describedby']]
      .filter(Boolean)
      .join(' '),
  };
  view.adoptStyles(styles);
  return html`
    <div class="sf-box sf-drop ${facts ? 'sf-filled' : ''}" part="drop-zone" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
      <input type="file" title="" ${spread(attributes)} @change=${onChange} />
      ${facts && !isReference ? renderPreview(field, facts) : nothing}
      <div id="${id}-f" aria-live="polite">
        <p><bdi>${name || prompt}</bdi></p>
        <p class="sf-hint">${details.filter(Boolean).join(' · ')}</p>
      </div>
      ${facts && !readOnly ? iconButton('clear', msg(str`Remove ${name}`, { id: 'remove' }), CROSS, disabled, clear) : nothing}
    </div>
    ${refusal ? html`<p part="error" id="${id}-r" role="alert">${refusal(i18n)}</p>` : nothing}
    ${renderTransfer(props, state)}
  `;
}
