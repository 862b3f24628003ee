import type MagicString from 'magic-string';

/** Edited code as a plugin's hook returns it. */
export function withSourceMap(edited: MagicString): { code: string; map: string } {
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
}
