import type { DefaultTheme } from 'vitepress';

/** A group for each section of the table of contents, with the link that begins each row of its table. */
export function sidebarOf(contents: string): DefaultTheme.SidebarItem[] {
  const [, ...sections] = contents.split(/^## /m);
  return sections.map((section) => ({
    text: section.slice(0, section.indexOf('\n')).trim(),
    collapsed: false,
    items: [...section.matchAll(/^\| \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, page]) => ({ text, link: `/${page}` })),
  }));
}
