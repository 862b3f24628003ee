import { toDraft, type Draft } from './documents.js';

/** Links of every version must open for ever: a new format gets a new number and keeps the old readers. */
const VERSION = 2;
const MOST_BYTES = 30_000_000;

/** The form's draft without what is out of sight: hidden data, and the value as it was loaded. */
function shareable(form: string): string {
  type Stored = { children?: Stored[] };
  const strip = (part: Stored): Stored => {
    const own = Object.entries(part).filter(([name]) => !/^(hidden|loaded|from|copy|keyOrder)$/.test(name));
    return { ...Object.fromEntries(own), children: part.children?.map(strip) };
  };
  const draft = JSON.parse(form) as { value: unknown; fields?: Stored };
  return JSON.stringify({ ...draft, saved: draft.value, isSaved: undefined, fields: strip(draft.fields ?? {}) });
}

/**
 * `#v2=` and the draft as JSON, compressed with zlib, whose checksum exposes a damaged link, in base64url. Format 1 is
 * the same without `form` and `theme`.
 */
export async function toFragment(draft: Draft): Promise<string> {
  // The original may hold a secret that the person has taken out in order to share the rest.
  const packed = new Blob([
    JSON.stringify({ ...draft, original: undefined, form: draft?.form && shareable(draft.form) }),
  ])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/**
 * The draft in a URL's fragment, or `undefined` if that is no share link.
 * @throws With a message for the person, if the link is damaged or newer than this code.
 */
export async function fromFragment(fragment: string): Promise<Draft | undefined> {
  const [, version, data = ''] = /^#v(\d+)(?:=|%3D)?(.*)/i.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) > VERSION) {
    throw new Error(
      `This link is from a newer playground: it has format ${version}, and this one reads up to ${VERSION}.`,
    );
  }
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, next) => ((size += chunk.length) > MOST_BYTES ? next.error() : next.enqueue(chunk)),
  });
  try {
    // A link in a sentence often takes the full stop or a bracket with it.
    const base64 = /^[\w-]*/.exec(data)![0].replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return toDraft(await new Response(unpacked.pipeThrough(limit)).json());
  } catch (cause) {
    const reason =
      size > MOST_BYTES
        ? `holds more than ${MOST_BYTES / 1e6} MB`
        : 'is damaged. It may have been cut short when it was copied';
    throw new Error(`This link ${reason}.`, { cause });
  }
}
