import type { MarkdownRenderer } from 'vitepress';

/** A page becomes a Vue template, which would evaluate `{{ }}` outside fences. It does not look into entities. */
export function literalProse(md: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline', 'code_block']) {
    const render = md.renderer.rules[name]!;
    md.renderer.rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}
