/** The rules at the top level of a style sheet's text. */
function topRules(text: string): string[] {
  const rules: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|'[^']*'|[{}]/g)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) rules.push(text.slice(start, (start = index + 1)).trim());
  }
  return rules;
}

/**
 * Makes CSS that is written for the shadow root stop at the host's widgets and templates, and begin again in the parts
 * that a template places.
 * @param host Selects the element, for a form that renders into the page.
 * @param root Selects the form's own markup.
 */
export function scopeCss(
  text: string,
  host?: string,
  root = host ? `:is(${host}, ${host} schema-field) > .sf` : '.sf',
): string {
  const rules = topRules(text.replace(/\/\*.*?\*\//gs, ''));
  const isOutside = (rule: string) => /^(:host|@keyframes)/.test(rule);
  const outside = rules.filter(isOutside).join('');
  const inside = rules.filter((rule) => !isOutside(rule)).join('');
  const ofHost = host ? outside.replace(/:host(?:\((.*?)\))?/g, `:where(${host})$1`) : outside;
  // A browser without `@scope` cannot stop and begin again, so there the rules reach everywhere in the form.
  if (!('CSSScopeRule' in globalThis)) return `${ofHost}:where(${root}){${inside.replace(/\.sf(?![\w-])/g, '&')}}`;
  return `${ofHost}@scope (${root}, ${root} .sf-part) to (.sf-mount > *){${inside.replace(/\.sf(?![\w-])/g, ':scope')}}`;
}
