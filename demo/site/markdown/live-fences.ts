import type { MarkdownRenderer } from 'vitepress';
import { addExample, EXAMPLES, type Examples } from '../examples/example-page.js';

/** Puts a frame that runs the code beside each fence that is marked `live`. */
export function liveFences(md: MarkdownRenderer, examples: Examples): void {
  const renderFence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index]!;
    const [language = '', mark] = info.trim().split(/\s+/);
    const code = renderFence(tokens, index, ...rest);
    if (mark !== 'live') return code;

    const name = addExample(examples, language, content);
    const heading = tokens.findLastIndex(({ type }, at) => at < index && type === 'heading_open');
    const title = md.utils.escapeHtml(`Example: ${tokens[heading + 1]?.content.replaceAll('`', '')}`);
    const frame = `<iframe src="./${EXAMPLES}/${name}" title="${title}" loading="lazy"></iframe>`;
    return `<div class="live-example"><div>${code}${frame}</div></div>`;
  };
}
