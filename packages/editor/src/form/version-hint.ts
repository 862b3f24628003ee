import { str, type FormField } from '#model';
import { parseText } from '#text';
import type { TextSync } from '../sync/text-sync.js';

const DIFFERS = /^(?:y|n|yes|no|on|off|[-+]?0[\d_]+|[-+]?\d[\d_]*_[\d_.]*)$/i;

/** For a part with an error that it would not have as YAML 1.1, such as `yes` or `0644`, and for `0755` typed over an octal number. */
export function versionHint({ file, link }: TextSync, { pointer, errors, kind, text }: FormField): string | undefined {
  const written = file?.format === 'yaml' ? file.plainAt(pointer) : undefined;
  const plain = kind === 'number' && /^0\d/.test(text) ? text : errors[0] && written;
  if (!plain || !DIFFERS.test(plain)) return undefined;
  const { value } = parseText(plain, { format: 'yaml', version: '1.1' });
  if (value === link.form.field(pointer)?.value || !link.accepts(pointer, value)) return undefined;
  const meant = String(value);
  return link.form.i18n.msg(str`Only YAML 1.1 reads ${plain} as ${meant}. Write ${meant}`, { id: 'versionHint' });
}
