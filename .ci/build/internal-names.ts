import ts from 'typescript';
import { Exposure } from './exposure.js';

export interface Names {
  /** Those that only our own code can know, the most used first. */
  readonly internal: string[];
  /** Those that stay, and so cannot stand for another. */
  readonly kept: string[];
}

/** Sorts out which property names may be replaced throughout our code. One stays as soon as any use is in doubt. */
export function internalNames(program: ts.Program, entry: string, isOwn: (file: string) => boolean): Names {
  const checker = program.getTypeChecker();
  const exposure = new Exposure(checker, isOwn);
  const { names: exposed } = exposure;
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);
  /** A name that our code never reads is there for someone else. */
  const reads = new Map<string, number>();
  const declared = new Set<string>();

  function read(name: string, owner: ts.Type): void {
    reads.set(name, (reads.get(name) ?? 0) + 1);
    if (!exposure.isOwnMember(owner, name)) exposed.add(name);
  }

  function noteNames(node: ts.Node): void {
    if (
      ts.isObjectLiteralElementLike(node) ||
      ts.isClassElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent)
    ) {
      declared.add(node.name?.getText() ?? '');
    }
    if (ts.isStringLiteralLike(node) && isKey(node)) exposed.add(node.text);
    // Lit's `.name=${value}`.
    if (ts.isTemplateHead(node) || ts.isTemplateMiddle(node)) exposed.add(/\.(\w+)=["']?$/.exec(node.text)?.[1] ?? '');
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name))
      read(node.name.text, typeOf(node.expression));
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      const name = node.propertyName ?? node.name;
      if (ts.isIdentifier(name)) read(name.text, typeOf(node.parent));
      else exposure.list(typeOf(node.parent));
    }
    if (ts.isElementAccessExpression(node) || ts.isForInStatement(node)) exposure.list(typeOf(node.expression));
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      if (!ts.isStringLiteralLike(node.left)) exposure.list(typeOf(node.right));
    }
    if (ts.isEnumDeclaration(node)) for (const { name } of node.members) exposed.add(name.getText());
  }

  function noteFlows(node: ts.Node): void {
    if (ts.isClassLike(node)) exposure.inherit(node);
    if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) {
      exposure.flow(typeOf(node.expression), typeOf(node));
    }
    if (ts.isFunctionLike(node) && node.type && ts.isTypePredicateNode(node.type) && node.type.type) {
      const name = node.type.parameterName.getText();
      const parameter = node.parameters.find((parameter) => parameter.name.getText() === name);
      if (parameter) exposure.flow(typeOf(parameter), typeOf(node.type.type));
    }
    if (ts.isCallExpression(node)) {
      const [first, ...others] = node.arguments;
      const callee = node.expression.getText();
      if (callee === 'import') exposure.list(checker.getAwaitedType(typeOf(node))!);
      // Its signature does not say that the sources end up in the target.
      if (callee === 'Object.assign') for (const other of others) exposure.flow(typeOf(other), typeOf(first!));
      else if (/^(Object|Reflect)\./.test(callee) && first) exposure.list(typeOf(first));
    }
    if (ts.isBinaryExpression(node) && ts.isObjectLiteralExpression(node.left)) exposure.list(typeOf(node.left));
    if (ts.isExpression(node) && isHandedOn(node) && !isKeptForComparing(node)) {
      const target = checker.getContextualType(node);
      if (target) exposure.flow(typeOf(node), target);
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isPartOfTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    noteNames(node);
    noteFlows(node);
    ts.forEachChild(node, visit);
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  for (const symbol of checker.getExportsOfModule(module)) exposure.publish(symbol);
  for (const file of program.getSourceFiles()) if (isOwn(file.fileName)) visit(file);
  const internal = [...reads.keys()].filter((name) => !exposed.has(name)).sort((a, b) => reads.get(b)! - reads.get(a)!);
  return { internal, kept: [...new Set([...exposed, ...declared])].filter((name) => !internal.includes(name)) };
}

/** Whether a string is written where a name stands. One that reaches a lookup has that object's names kept. */
function isKey(node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  return ts.isComputedPropertyName(parent) || ('name' in parent && parent.name === node);
}

/** Whether an expression's value goes to a place that has a type of its own. */
function isHandedOn(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent))
    return parent.right === node && /[^=!<>]=$|^=$/.test(parent.operatorToken.getText());
  // A pattern reads the value, and says nothing of its type.
  if (ts.isVariableDeclaration(parent)) return !!parent.type && parent.initializer === node;
  if (ts.isArrowFunction(parent)) return parent.body === node;
  if (ts.isTemplateSpan(parent)) return ts.isTaggedTemplateExpression(parent.parent.parent);
  return (
    ts.isReturnStatement(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ('initializer' in parent && parent.initializer === node)
  );
}

/** Whether an expression is assigned to a `#field` that is only ever compared, itself or by its items. */
function isKeptForComparing({ parent }: ts.Expression): boolean {
  const field = ts.isBinaryExpression(parent) && /^this\.#\w+$/.exec(parent.left.getText())?.[0];
  if (!field) return false;
  const isHarmless = (node: ts.Node): boolean => {
    if (!ts.isPropertyAccessExpression(node) || `this.${node.name.text}` !== field) {
      return !ts.forEachChild(node, (child) => !isHarmless(child));
    }
    const use = ts.isElementAccessExpression(node.parent) ? node.parent : node;
    if (!ts.isBinaryExpression(use.parent)) return false;
    const operator = use.parent.operatorToken.getText();
    return /^[=!]==$/.test(operator) || (operator === '=' && use.parent.left === use);
  };
  return isHarmless(ts.findAncestor(parent, ts.isClassLike)!);
}
