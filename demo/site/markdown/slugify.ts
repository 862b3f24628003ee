/** A heading's anchor as Git hosts make it, which is what the pages link to. VitePress treats punctuation otherwise. */
export const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
