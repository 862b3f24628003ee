/** The HTML of `renderForm`, taken apart so that a framework can render the element itself. */
export interface ServerHtml {
  /** For the element. With `defer-hydration` it waits until the framework has hydrated around it. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: string;
}

const END = '</schema-form>';

export function readServerHtml(html: string | undefined): ServerHtml | undefined {
  if (!html) return undefined;
  const start = /^<schema-form [^>]*server-rendered(?:="(\w*)")?>/.exec(html);
  if (!start || !html.endsWith(END)) throw new TypeError('`html` must be what `renderForm` or `readForm` gave');
  return {
    attributes: { 'light-dom': '', 'server-rendered': start[1] ?? '', 'defer-hydration': '' },
    content: html.slice(start[0].length, -END.length),
  };
}
