import ts from 'typescript';

type Arguments = ReadonlyMap<ts.Node, string[]>;

/** Works out which texts an expression may give, by following literals through variables, parameters and calls. */
export class PossibleTexts {
  /** @param nodes Every node of the files in which callers and assignments are looked for. */
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly nodes: readonly ts.Node[],
  ) {}

  /** None, for what cannot be followed. */
  of(node: ts.Node | undefined, given: Arguments = new Map()): string[] {
    if (!node) return [];
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node) || ts.isReturnStatement(node)) return this.of(node.expression, given);
    if (ts.isConditionalExpression(node)) return [...this.of(node.whenTrue, given), ...this.of(node.whenFalse, given)];
    if (ts.isTemplateExpression(node)) {
      return node.templateSpans.reduce(
        (texts, { expression, literal }) => joined(joined(texts, this.of(expression, given)), [literal.text]),
        [node.head.text],
      );
    }
    if (ts.isCallExpression(node)) return this.#ofCall(node, given);
    return ts.isIdentifier(node) ? this.#ofVariable(this.#declarationOf(node), given) : [];
  }

  #ofCall(call: ts.CallExpression, given: Arguments): string[] {
    const callee = this.#declarationOf(call.expression);
    if (!callee || !ts.isFunctionDeclaration(callee)) return [];
    const passed = new Map(callee.parameters.map((parameter, at) => [parameter, this.of(call.arguments[at], given)]));
    return this.nodes
      .filter((node) => ts.isReturnStatement(node) && ts.findAncestor(node, ts.isFunctionLike) === callee)
      .flatMap((statement) => this.of(statement, passed));
  }

  #ofVariable(variable: ts.Node | undefined, given: Arguments): string[] {
    if (!variable) return [];
    let texts = given.get(variable) ?? [];
    if (ts.isVariableDeclaration(variable)) texts = this.of(variable.initializer, given);
    if (ts.isParameter(variable) && !given.has(variable)) texts = this.#ofCallers(variable);
    for (const node of this.nodes) {
      if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusEqualsToken) continue;
      if (this.#declarationOf(node.left) === variable) texts = joined(texts, ['', ...this.of(node.right, given)]);
    }
    return texts;
  }

  #ofCallers(parameter: ts.ParameterDeclaration): string[] {
    const owner = parameter.parent;
    const callee = ts.isArrowFunction(owner) ? owner.parent : owner;
    return this.nodes
      .filter(ts.isCallExpression)
      .filter(({ expression }) => ts.isIdentifier(expression) && this.#declarationOf(expression) === callee)
      .flatMap((call) => this.of(call.arguments[owner.parameters.indexOf(parameter)]));
  }

  #declarationOf(node: ts.Node): ts.Node | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    return (symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  }
}

export function joined(starts: readonly string[], ends: readonly string[]): string[] {
  return starts.flatMap((start) => ends.map((end) => start + end));
}
