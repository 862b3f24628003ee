import { getLocation } from 'jsonc-parser';
import type { Key } from '#validator';

/** What is being typed at the end of a text, which need not be readable yet. */
export interface Place {
  readonly keys: Key[];
  readonly takesName: boolean;
  readonly takesValue: boolean;
  /** The beginning of it that is there. */
  readonly word: string;
}

const LINE = /^( *)((?:- +|-$)*)(?:("[^"]*"|'[^']*'|[^\s#"'[{][^#]*?):(?: +|$))?(.*)$/;

/** By the indentation of the lines above. */
export function placeInYaml(before: string): Place | undefined {
  const lines = before.slice(before.lastIndexOf('\n---') + 1).split('\n');
  const [, , dashes, key, rest = ''] = LINE.exec(lines.at(-1)!)!;
  const [, list, word = ''] = /^(\[(?:[^\]]*,)? *)?(.*)$/.exec(rest)!;
  if (/[\s#[\]{}]/.test(word) || /[:-]$/.test(lines.at(-1)!.slice(0, -word.length || undefined))) return undefined;
  const keys: Key[] = list ? [0] : [];
  let [column, isInList] = [lines.at(-1)!.length - rest.length, false];
  for (const line of lines.reverse()) {
    const [, indent = '', marks = '', name] = LINE.exec(line) ?? [];
    const at = indent.length + marks.length;
    // A list may be no deeper than its key.
    if (name !== undefined && (at < column || (at === column && isInList))) {
      keys.unshift(name.replace(/^(["'])(.*)\1$/, '$2'));
      [column, isInList] = [at, false];
    }
    for (const { index } of [...marks.matchAll(/-/g)].reverse()) {
      const dash = indent.length + index;
      if (dash === column && isInList) keys[0] = (keys[0] as number) + 1;
      if (dash >= column) continue;
      keys.unshift(0);
      [column, isInList] = [dash, true];
    }
  }
  return { keys, takesName: key === undefined && !list, takesValue: key !== undefined || !!dashes || !!list, word };
}

export function placeInJson(before: string): Place {
  const { path, isAtPropertyKey } = getLocation(before, before.length);
  const [word] = /"?[^\s":,[\]{}]*$/.exec(before.slice(-200))!;
  return {
    keys: isAtPropertyKey ? path.slice(0, -1) : path,
    takesName: isAtPropertyKey,
    takesValue: !isAtPropertyKey,
    word,
  };
}
