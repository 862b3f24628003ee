import ts from 'typescript';
import { descendants } from './descendants.js';
import { joined, PossibleTexts } from './possible-texts.js';

/** The events, slots, parts, states and CSS properties that these files use, as `part tab` or `state current of part tab`. */
export function hooksInSource(files: readonly string[]): string[] {
  const program = ts.createProgram(files, {
    noLib: true,
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const nodes = files.flatMap((file) => descendants(program.getSourceFile(file)!));
  const texts = new PossibleTexts(checker, nodes);

  const literals = nodes.filter((node) => ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node));
  const written = (pattern: RegExp) => literals.flatMap(({ text }) => text.match(pattern) ?? []);
  const parts = nodes.flatMap((node) => partsSetBy(node, texts)).map((text) => text.split(' '));
  const hooks = [
    ...nodes.flatMap((node) => eventsMadeBy(node, texts)).map((type) => `event ${type}`),
    ...written(/(?<=<slot name=")[^"]+/g).map((name) => `slot ${name}`),
    ...parts.flatMap(([part, ...states]) => [`part ${part}`, ...states.map((name) => `state ${name} of part ${part}`)]),
    ...written(/--sf-[\w-]+/g).map((name) => `CSS property ${name}`),
  ];
  return [...new Set(hooks)];
}

/** An event that is neither composed nor dispatched on the host stays inside the form. */
function eventsMadeBy(node: ts.Node, texts: PossibleTexts): string[] {
  if (!ts.isNewExpression(node) || !/Event$/.test(node.expression.getText())) return [];
  const leaves = /host\.dispatchEvent\(|composed: true/.test(node.parent.getText());
  return leaves ? texts.of(node.arguments?.[0]) : [];
}

/** The values that a node may give to a `part` attribute. */
function partsSetBy(node: ts.Node, texts: PossibleTexts): string[] {
  if (ts.isPropertyAssignment(node)) return node.name.getText() === 'part' ? texts.of(node.initializer) : [];
  if (ts.isCallExpression(node)) {
    const setsPart = /\.part\.add$|(\.setAttribute|^mark)'part'$/;
    const callee = node.expression.getText();
    const isSetter = setsPart.test(callee) || setsPart.test(callee + node.arguments[0]?.getText());
    return isSetter ? texts.of(node.arguments.at(-1)) : [];
  }
  if (!ts.isTaggedTemplateExpression(node) || node.tag.getText() !== 'html') return [];
  const { template } = node;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const head = ts.isTemplateExpression(template) ? template.head.text : template.text;
  const markup = spans.reduce((text, { literal }, index) => `${text}{${index}}${literal.text}`, head);
  return [...markup.matchAll(/\spart=(?:"([^"]*)"|(\{\d+\}))/g)].flatMap(([, quoted, bare]) =>
    (quoted ?? bare!)
      .split(/[{}]/)
      .map((piece, index) => (index % 2 ? texts.of(spans[Number(piece)]!.expression) : [piece]))
      .reduce(joined),
  );
}
