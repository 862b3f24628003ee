import { str, type FormField, type I18n } from '#model';
import { acceptedTypes, isAccepted, sizeLimit, sizeText } from './stored-file.js';

/** Why some files cannot be taken, in the form's language of the moment. */
export type Refusal = (i18n: I18n) => string;

/** In a list, each further file becomes a row of its own. */
export function takesSeveral({ role, parent }: FormField): boolean {
  return role === 'row' && parent!.can.add !== undefined;
}

export function refusalOf(field: FormField, files: readonly File[]): Refusal | undefined {
  if (files.length > 1) {
    if (!takesSeveral(field)) return ({ msg }) => msg('Choose only one file', { id: 'fileOnlyOne' });
    const { schema, children } = field.parent!;
    const limit = schema.maxItems;
    if (typeof limit === 'number' && children.length - 1 + files.length > limit)
      return ({ msg }) => msg(str`Keep at most ${limit} {one:item|other:items}`, { id: 'maxItems' });
    return files.map((file) => refusalOf(field, [file])).find(Boolean);
  }
  const { name, size } = files[0]!;
  if (!isAccepted(field, files[0]!)) {
    const types = acceptedTypes(field);
    return ({ msg }) => msg(str`${name} is not of an allowed type: ${types}`, { id: 'fileType' });
  }
  if (size <= sizeLimit(field)) return undefined;
  return ({ msg, tag }) => {
    const actual = sizeText(size, tag, Math.ceil);
    const limit = sizeText(sizeLimit(field), tag, Math.floor);
    return msg(str`${name} is too large (${actual}). Choose a file of at most ${limit}`, { id: 'fileTooLarge' });
  };
}
