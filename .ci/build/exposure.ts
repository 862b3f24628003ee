import ts from 'typescript';

const { Any, Unknown, NonPrimitive, Object: ObjectFlag, Instantiable } = ts.TypeFlags;

/** Collects the property names that code other than ours may see or supply, by following types. */
export class Exposure {
  readonly names = new Set<string>();
  readonly #published = new Set<ts.Type>();
  readonly #data = new Set<ts.Type>();
  readonly #flows = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly isOwn: (file: string) => boolean,
  ) {}

  /** Whether `name` is a member that we declare, in each of the types that a value may have. */
  isOwnMember(owner: ts.Type, name: string): boolean {
    const type = this.checker.getApparentType(owner.getNonNullableType());
    return (type.isUnion() ? type.types : [type]).every((part) => this.#isOurs(part.getProperty(name)));
  }

  /** An export of the entry point: all that its type mentions is a promise. */
  publish(symbol: ts.Symbol): void {
    const target = symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    for (const type of [this.checker.getDeclaredTypeOfSymbol(target), this.checker.getTypeOfSymbol(target)]) {
      this.#expose(type, this.#published);
    }
  }

  /** An object whose keys are listed, or looked up by a computed one. */
  list(type: ts.Type): void {
    for (const part of this.#parts(type)) for (const { name } of part.getProperties()) this.names.add(name);
  }

  /** A class shares its members with what it implements, and a base that is not ours may use any short name. */
  inherit(node: ts.ClassLikeDeclaration): void {
    const type = this.checker.getTypeAtLocation(node);
    for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) {
      const inherited = this.checker.getTypeAtLocation(base);
      this.flow(type, inherited);
      const isExtended = (base.parent as ts.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword;
      if (!isExtended || inherited.getProperties().every((member) => this.#isOurs(member))) continue;
      for (const member of type.getProperties()) if (this.#isOurs(member)) this.names.add(member.name);
    }
  }

  /** A value of one type is taken for another. */
  flow(source: ts.Type, target: ts.Type, depth = 0): void {
    for (const from of this.#parts(source)) {
      const known = this.#flows.get(from) ?? new Set();
      this.#flows.set(from, known);
      const targets = this.#parts(target);
      if (targets.includes(from)) continue;
      for (const to of targets) {
        if (known.has(to)) continue;
        known.add(to);
        // Generic types can unfold without end.
        if (depth > 12 || this.#isOpen(to)) this.#expose(from, this.#data);
        if (depth > 12 || this.#isOpen(from)) this.#expose(to, this.#data);
        else this.#match(from, to, depth + 1);
      }
    }
  }

  #match(from: ts.Type, to: ts.Type, depth: number): void {
    const { checker } = this;
    const [given, wanted] = [this.#typeArguments(from), this.#typeArguments(to)];
    if (given.length > 0 && wanted.length > 0) {
      // Lists, tuples and iterables of one another do not line up by position.
      const linesUp = given.length === wanted.length;
      given.forEach((type, index) => {
        for (const other of linesUp ? [wanted[index]!] : wanted.slice(0, checker.isTupleType(to) ? undefined : 1)) {
          this.flow(type, other, depth);
        }
      });
      if (!this.#isOurType(from) && !this.#isOurType(to)) return;
    }
    for (const member of from.getProperties()) {
      const other = to.getProperty(member.name);
      if (!other || other === member) continue;
      const ours = [member, other].filter((symbol) => this.#isOurs(symbol)).length;
      if (ours < 2) this.names.add(member.name);
      if (ours > 0) this.flow(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(other), depth);
    }
    for (const signature of from.getCallSignatures()) {
      for (const other of to.getCallSignatures()) {
        this.flow(signature.getReturnType(), other.getReturnType(), depth);
        other.parameters.slice(0, signature.parameters.length).forEach((parameter, index) => {
          this.flow(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(signature.parameters[index]!), depth);
        });
      }
    }
  }

  /** As data, it stops at our classes: only our code makes their instances, and no JSON holds one. */
  #expose(type: ts.Type, seen: Set<ts.Type>): void {
    const { checker } = this;
    for (const part of this.#parts(type)) {
      if (seen.has(part) || (seen === this.#data && (part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class)) continue;
      seen.add(part);
      const members = part.getProperties().filter((member) => this.#isOurs(member) && !isPrivate(member));
      for (const { name } of members) this.names.add(name);
      const signatures = [...part.getCallSignatures(), ...part.getConstructSignatures()];
      const inner = [
        ...this.#typeArguments(part),
        ...checker.getIndexInfosOfType(part).map((index) => index.type),
        ...signatures.map((signature) => signature.getReturnType()),
        ...[...members, ...signatures.flatMap(({ parameters }) => parameters)].map((s) => checker.getTypeOfSymbol(s)),
      ];
      for (const type of inner) this.#expose(type, seen);
    }
  }

  /** The types, other than primitives, that make up a union or an intersection. */
  #parts(type: ts.Type): ts.Type[] {
    if (type.isUnionOrIntersection()) return type.types.flatMap((part) => this.#parts(part));
    if (!(type.flags & Instantiable)) return type.flags & (Any | Unknown | NonPrimitive | ObjectFlag) ? [type] : [];
    const constraint = this.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? this.#parts(constraint) : [];
  }

  /** Whether a type allows any key: `unknown`, `object`, `{}`, JSON or a table. */
  #isOpen(type: ts.Type): boolean {
    if (!(type.flags & ObjectFlag) || type.getStringIndexType()) return true;
    const isLiteral = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
    return !isLiteral && type.getProperties().length + type.getCallSignatures().length === 0;
  }

  #typeArguments(type: ts.Type): readonly ts.Type[] {
    const isReference = type.flags & ObjectFlag && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    return isReference ? this.checker.getTypeArguments(type as ts.TypeReference) : [];
  }

  #isOurType(type: ts.Type): boolean {
    return !!type.getSymbol()?.declarations?.some((node) => this.isOwn(node.getSourceFile().fileName));
  }

  #isOurs(member: ts.Symbol | undefined): boolean {
    const declarations = member?.declarations ?? [];
    return (
      declarations.length > 0 &&
      !!(member!.flags & ts.SymbolFlags.ClassMember) &&
      declarations.every((node) => this.isOwn(node.getSourceFile().fileName))
    );
  }
}

function isPrivate({ name, valueDeclaration: node }: ts.Symbol): boolean {
  return name.startsWith('#') || (!!node && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private));
}
