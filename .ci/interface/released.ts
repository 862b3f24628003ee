import ts from 'typescript';

/** An entry point's name, and its built file. */
type Entries = readonly (readonly [name: string, file: string])[];

/**
 * What the released page promises and the current interface lacks. Only the members of exports are compared, as the
 * type checker sees them, so a member may move to a base type and a helper type may be renamed.
 * @param current The current page, which has the same tables.
 */
export function missingSince(released: string, current: string, entries: Entries): string[] {
  const listed = new Set(namesIn(current));
  const names = namesIn(released).filter((name) => !listed.has(name));
  return [...names, ...missingMembers(released, entries)].map((name) => `The released ${name} is missing.`);
}

const quoted = (text = ''): string[] => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name!);

/** The cells of the table whose first column has this heading. */
function rowsOf(page: string, heading: string): string[][] {
  const table = page.split('\n\n').find((block) => new RegExp(`^\\| ${heading} +\\|`).test(block)) ?? '';
  return table
    .split('\n')
    .slice(2)
    .map((row) => row.split(/(?<!\\)\|/).slice(1));
}

function namesIn(page: string): string[] {
  const table = (heading: string, kind: string, columns: Record<number, string> = {}) =>
    rowsOf(page, heading).flatMap((cells) => {
      const owner = `${kind} ${quoted(cells[0])[0]}`;
      const details = Object.entries(columns).flatMap(([column, detail]) =>
        quoted(cells[Number(column)]).map((name) => `${detail} ${name} of ${owner}`),
      );
      return [owner, ...details];
    });
  const list = (start: string, kind: string) =>
    quoted(page.split('\n\n').find((block) => block.startsWith(start))).map((name) => `${kind} ${name}`);
  return [
    ...table('Import', 'entry point', { 1: 'value', 2: 'type' }),
    ...table('Attribute', 'attribute', { 1: 'property' }),
    ...table('Event', 'event'),
    ...table('Part', 'part', { 2: 'state' }),
    ...list('Slots:', 'slot'),
    ...list('[CSS properties]', 'CSS property'),
  ];
}

const isPublic = ({ valueDeclaration }: ts.Symbol): boolean =>
  !valueDeclaration ||
  !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function missingMembers(released: string, entries: Entries): string[] {
  // An interface that extends its namesake is the internal view of an export, and in one file the two would merge.
  const isInternal = (text: string) => /^interface (\w+) extends [^{]*\w\.\1\b/.test(text);
  const declarations = (/```ts\n(.*)```/s.exec(released)?.[1]?.split('\n\n') ?? []).filter((text) => !isInternal(text));
  const pairs = rowsOf(released, 'Import').flatMap(([entry, ...exported], index) => {
    const [name, file] = entries.find(([name]) => name === quoted(entry)[0]) ?? [];
    if (!file?.endsWith('.js')) return [];
    // The wrappers use the same names, so a comment marks the declarations of each.
    const own = declarations.filter((text) => !text.startsWith('// ') || text.startsWith(`// ${name}\n`));
    const text = `${own.join('\n')}\nexport { ${quoted(exported.join()).join()} };`;
    return { name, text, before: `/released-${index}.d.ts`, after: file.replace(/\.js$/, '.d.ts') };
  });

  const options = { strict: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => pairs.find(({ before }) => before === file)?.text ?? ts.sys.readFile(file);
  const roots = pairs.flatMap(({ before, after }) => [before, after]);
  const program = ts.createProgram(roots, options, host);
  const checker = program.getTypeChecker();

  /** Of a union: the members of every branch, and its literal values. */
  const membersOf = (type: ts.Type): string[] => {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    // A type that has become generic may pick its old form by an index.
    if (type.flags & ts.TypeFlags.IndexedAccess) return membersOf(checker.getBaseConstraintOfType(type)!);
    if (type.isLiteral()) return [checker.typeToString(type)];
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !checker.isArrayType(type);
    return isObject
      ? type
          .getProperties()
          .filter(isPublic)
          .map(({ name }) => name)
      : [];
  };
  const membersIn = (file: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).flatMap((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return membersOf(checker.getDeclaredTypeOfSymbol(target)).map((member) => `member ${member} of ${symbol.name}`);
    });
  return pairs.flatMap(({ name, before, after }) => {
    const present = new Set(membersIn(after));
    return [...new Set(membersIn(before))]
      .filter((member) => !present.has(member))
      .map((member) => `${member} in ${name}`);
  });
}
