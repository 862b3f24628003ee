import { Html, isVoid } from './markup.js';

/** Stands for a binding in a template's text. */
const HOLE = '\0';
const TAG = /<(\/?)([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export interface TemplateElement {
  readonly localName: string;
  /** Each value as the texts around its bindings. A binding on the element itself has no name. */
  readonly attributes: (readonly [name: string | undefined, texts: readonly string[]])[];
  readonly children: TemplateNode[];
}

/** `undefined` is a binding. */
export type TemplateNode = TemplateElement | Html | undefined;

const parsed = new WeakMap<readonly string[], TemplateNode[]>();

/** Reads the text of one of the form's own Lit templates, which closes all its elements. */
export function parseTemplate(strings: readonly string[]): TemplateNode[] {
  const known = parsed.get(strings);
  if (known) return known;
  const source = strings.join(HOLE);
  const open: TemplateNode[][] = [[]];
  const addText = (text: string) =>
    text.split(HOLE).forEach((run, index) => {
      if (index > 0) open.at(-1)!.push(undefined);
      if (run) open.at(-1)!.push(new Html(run.replace(/\s+/g, ' ')));
    });
  let end = 0;
  for (const { 0: tag, 1: isEnd, 2: localName, 3: attributes, index } of source.matchAll(TAG)) {
    addText(source.slice(end, index));
    end = index + tag.length;
    if (isEnd) {
      open.pop();
      continue;
    }
    const isEmpty = attributes!.endsWith('/');
    const element = {
      localName: localName!,
      attributes: parseAttributes(attributes!.replace(/\/$/, '')),
      children: [],
    };
    open.at(-1)!.push(element);
    if (!isEmpty && !isVoid(element.localName)) open.push(element.children);
  }
  addText(source.slice(end));
  parsed.set(strings, open[0]!);
  return open[0]!;
}

function parseAttributes(text: string): TemplateElement['attributes'] {
  return [...text.matchAll(ATTRIBUTE)].map(([, name, doubled, single, bare]) => [
    name === HOLE ? undefined : name,
    (doubled ?? single ?? bare ?? '').split(HOLE),
  ]);
}
