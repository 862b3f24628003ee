import { str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import {
  acceptedTypes,
  factsOf,
  fileValue,
  isAccepted,
  sizeLimit,
  sizeText,
  type FileFacts,
} from '../../../model/src/widgets/file-value.js';
import type { Binding } from '../field/binding.js';
import { adoptStyles, boxStyles, CROSS, iconButton } from '../kit.js';
import { setValue } from '../model.js';
import { controlAttributes } from './control-attributes.js';

const styles = css`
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
  refusal?: (binding: Binding) => string;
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

function refusalOf({ field }: Binding, files: readonly File[]): Upload['refusal'] {
  const { name, size } = files[0]!;
  if (files.length > 1) return ({ language }) => language.msg('Choose only one file', { id: 'fileOnlyOne' });
  if (!isAccepted(field, files[0]!)) {
    const types = acceptedTypes(field);
    return ({ language }) => language.msg(str`${name} is not of an allowed type: ${types}`, { id: 'fileType' });
  }
  if (size <= sizeLimit(field)) return undefined;
  return ({ language: { msg, tag } }) => {
    const actual = sizeText(size, tag, Math.ceil);
    const limit = sizeText(sizeLimit(field), tag, Math.floor);
    return msg(str`${name} is too large (${actual}). Choose a file of at most ${limit}`, { id: 'fileTooLarge' });
  };
}

/** A file that is refused leaves the one before it in the value. */
async function take(binding: Binding, upload: Upload, files: readonly File[]): Promise<void> {
  const { field } = binding;
  const [file] = files;
  if (!file || binding.disabled || binding.readOnly) return;
  upload.refusal = refusalOf(binding, files);
  if (!upload.refusal) {
    Object.assign(upload, { file, value: undefined });
    const base64 = await readBase64(file).catch(() => undefined);
    if (upload.file !== file || uploads.get(field.state) !== upload || !field.isInForm) return;
    if (base64 !== undefined) return binding.edit(setValue, (upload.value = fileValue(field, file, base64)));
    upload.refusal = ({ language }) => language.msg(str`${file.name} could not be read`, { id: 'fileUnreadable' });
  }
  field.listener?.();
}

function drawPreview({ field }: Binding, { type }: FileFacts): TemplateResult | typeof nothing {
  if (!field.ui.filePreview || !/^image\/[\w+.-]+$/.test(type ?? '')) return nothing;
  const value = field.value as string;
  return html`<img alt="" src=${value.startsWith('data:') ? value : `data:${type};base64,${value}`} />`;
}

export function file(binding: Binding): TemplateResult {
  const { field, view, language, id, readOnly, disabled } = binding;
  const { msg, tag } = language;
  const { value, state } = field;
  const upload = uploads.get(state) ?? {};
  uploads.set(state, upload);
  const isOwn = value !== undefined && value === upload.value;
  const facts = isOwn ? upload.file : value ? factsOf(field, value as string) : undefined;
  const name = facts && (facts.name || msg('Stored file', { id: 'fileStored' }));
  const limit = msg(str`At most ${sizeText(sizeLimit(field), tag, Math.floor)}`, { id: 'fileLimit' });
  const prompt = readOnly
    ? msg('No file', { id: 'fileNone' })
    : msg('Choose a file, or drop it here', { id: 'filePrompt' });
  const details = [facts && sizeText(facts.size, tag), !facts?.name && facts?.type, !readOnly && limit];

  const onChange = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    view.waitFor(take(binding, upload, [...input.files!]));
    // Else choosing the same file again would fire no event.
    input.value = '';
  };
  const onDrag = (event: DragEvent) => {
    event.preventDefault();
    (event.currentTarget as Element).toggleAttribute('data-over', event.type === 'dragover' && !readOnly && !disabled);
    if (event.type === 'drop') view.waitFor(take(binding, upload, [...event.dataTransfer!.files]));
  };
  const clear = () => {
    uploads.delete(state);
    binding.edit(setValue, undefined);
    view.focus(field);
  };
  const attributes = {
    accept: acceptedTypes(field),
    disabled: disabled || readOnly,
    'aria-describedby': [upload.refusal && `${id}-r`, `${id}-f`, binding.describedBy].filter(Boolean).join(' '),
  };
  adoptStyles(view, boxStyles);
  adoptStyles(view, styles);
  return html`
    <div class="sf-box sf-drop ${facts ? 'sf-filled' : ''}" part="drop-zone" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
      <input part="control" type="file" title="" ${controlAttributes(binding, attributes)} @change=${onChange} />
      ${facts ? drawPreview(binding, facts) : nothing}
      <div id="${id}-f" aria-live="polite">
        <p><bdi>${name ?? prompt}</bdi></p>
        <p class="sf-hint">${details.filter(Boolean).join(' · ')}</p>
      </div>
      ${facts && !readOnly ? iconButton('clear', msg(str`Remove ${name}`, { id: 'remove' }), CROSS, disabled, clear) : nothing}
    </div>
    ${upload.refusal ? html`<p part="error" id="${id}-r" role="alert">${upload.refusal(binding)}</p>` : nothing}
  `;
}
