import { readdirSync, readFileSync } from 'node:fs';
import { slugify } from '../../demo/site/markdown/slugify.js';

export const DOCS = new URL('../../docs/', import.meta.url);

export interface Block {
  /** The page and the heading above the block, as a link would name them. Further blocks there end in ` 2`, ` 3`. */
  readonly id: string;
  readonly language: string;
  readonly code: string;
}

export interface Page {
  readonly blocks: Block[];
  readonly anchors: string[];
  /** Without the blocks. */
  readonly prose: string;
}

const HEADING_OR_BLOCK = /^#+ ([^\n]+)|^ *```(\w*)[^\n]*\n(.*?)^ *```/gms;

export function pageNames(): string[] {
  return readdirSync(DOCS).filter((name) => name.endsWith('.md'));
}

/** @param name Relative to `docs`. */
export function readPage(name: string): Page {
  const blocks: Block[] = [];
  const anchors: string[] = [];
  let count = 0;
  const text = readFileSync(new URL(name, DOCS), 'utf8');
  const prose = text.replace(HEADING_OR_BLOCK, (match, heading: string | undefined, language: string, code: string) => {
    if (heading === undefined) {
      blocks.push({ id: `${name}#${anchors.at(-1)}${++count > 1 ? ` ${count}` : ''}`, language, code });
      return '';
    }
    anchors.push(slugify(heading));
    count = 0;
    return match;
  });
  return { blocks, anchors, prose };
}
