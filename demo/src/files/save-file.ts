import type { Draft } from '../state/documents.js';
import { formatOf } from '../text/read-text.js';
import { encodeFile } from './encoding.js';
import { handleOf } from './handles.js';

/** Long enough for a browser that first asks where to save. */
const KEEP_MILLISECONDS = 600_000;

/**
 * Writes the value's text, in the encoding that it came with: in place where the browser allows, else as a download.
 * @returns What has happened, to go on a sentence.
 */
export async function saveFile({ value, fileName, fileId, encoding }: Draft): Promise<string> {
  const bytes = encodeFile(value, encoding);
  try {
    const stream = await handleOf(fileId)?.createWritable();
    await stream?.write(bytes);
    await stream?.close();
    if (stream) return `Saved ${fileName}`;
  } catch (error) {
    console.warn(`${fileName} could not be written in place.`, error);
  }
  const download = fileName || `value.${formatOf(value)}`;
  // With a type of text, a browser adds an extension to a name such as `.prettierrc`.
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
  return `Saved ${download} to your downloads`;
}
