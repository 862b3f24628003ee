import { css, html, nothing, type TemplateResult } from 'lit';
import { str, type FormField } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { CROSS, iconButton } from '../../dom/icon-button.js';
import { spread } from '../../dom/spread.js';
import { refusalOf, takesSeveral, type Refusal } from './refusal.js';
import { acceptedTypes, factsOf, fileValue, sizeLimit, sizeText, type FileFacts } from './file-value.js';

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
  .sf-drop > img {
    width: 3rem;
    height: 3rem;
    object-fit: contain;
  }
`;

/** What the value does not tell. */
interface Upload {
  /** The file that is being read, or was last. Only the newest may write. */
  file?: File;
  value?: string;
  refusal?: Refusal | undefined;
}

/** By the field's state, so that a load forgets it. */
const uploads = new WeakMap<object, Upload>();

function readBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Puts the files in place of one row, as one edit. */
function insertRows(row: FormField, read: readonly Upload[]): void {
  const list = row.parent!;
  const at = row.name as number;
  if (!list.children.includes(row)) return;
  list.setValue((list.value as unknown[]).toSpliced(at, 1, ...read.map(({ value }) => value)));
  for (const { stateKey, value } of list.current.children.slice(at)) {
    const upload = read.find((other) => other.value === value);
    if (upload) uploads.set(stateKey, { ...upload });
  }
}

/** A file that is refused leaves the one before it in the value. */
async function take({ field, view }: WidgetProps, upload: Upload, files: readonly File[]): Promise<void> {
  const [file] = files;
  if (!file || field.disabled || field.readOnly) return;
  upload.refusal = refusalOf(field, files);
  if (!upload.refusal) {
    Object.assign(upload, { file, value: undefined });
    const read = await Promise.all(
      files.map(async (one) => {
        const base64 = await readBase64(one).catch(() => undefined);
        return { file: one, value: base64 === undefined ? undefined : fileValue(field, one, base64) };
      }),
    );
    const unread = read.find(({ value }) => value === undefined)?.file;
    if (upload.file !== file || uploads.get(field.current.stateKey) !== upload) return;
    if (unread) upload.refusal = ({ msg }) => msg(str`${unread.name} could not be read`, { id: 'fileUnreadable' });
    else if (read.length > 1) insertRows(field.current, read);
    else field.setValue((upload.value = read[0]!.value));
  }
  for (const shown of files.length > 1 && takesSeveral(field) ? field.parent!.children : [field]) view.rerender(shown);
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
  const state = field.stateKey;
  const upload = uploads.get(state) ?? {};
  uploads.set(state, upload);
  const isOwn = value !== undefined && value === upload.value;
  const facts = isOwn ? upload.file : value ? factsOf(field, value as string) : undefined;
  const name = (facts || field.withheld) && (facts?.name || msg('Stored file', { id: 'fileStored' }));
  const limit = msg(str`At most ${sizeText(sizeLimit(field), tag, Math.floor)}`, { id: 'fileLimit' });
  const prompt = readOnly
    ? msg('No file', { id: 'fileNone' })
    : msg('Choose a file, or drop it here', { id: 'filePrompt' });
  const details = [facts && sizeText(facts.size, tag), !facts?.name && facts?.type, !readOnly && limit];

  const start = (files: File[]) => {
    const reading = take(props, upload, files);
    view.form.waitFor(reading);
    field.waitFor(reading);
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
    uploads.delete(state);
    field.setValue(undefined);
    view.focus(field);
  };
  const attributes = {
    ...props.attributes,
    accept: acceptedTypes(field),
    multiple: takesSeveral(field),
    disabled: disabled || readOnly,
    'aria-describedby': [upload.refusal && `${id}-r`, `${id}-f`, props.attributes['aria-describedby']]
      .filter(Boolean)
      .join(' '),
  };
  view.adoptStyles(styles);
  return html`
    <div class="sf-box sf-drop ${facts ? 'sf-filled' : ''}" part="drop-zone" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
      <input type="file" title="" ${spread(attributes)} @change=${onChange} />
      ${facts ? renderPreview(field, facts) : nothing}
      <div id="${id}-f" aria-live="polite">
        <p><bdi>${name || prompt}</bdi></p>
        <p class="sf-hint">${details.filter(Boolean).join(' · ')}</p>
      </div>
      ${facts && !readOnly ? iconButton('clear', msg(str`Remove ${name}`, { id: 'remove' }), CROSS, disabled, clear) : nothing}
    </div>
    ${upload.refusal ? html`<p part="error" id="${id}-r" role="alert">${upload.refusal(i18n)}</p>` : nothing}
  `;
}
