import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name?.text;
const isAugmentation = (node) =>
  ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global");

function print(statement) {
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^ *(private \w.*|#private;)\n/gm, "");
}

/**
 * The public types of each declaration file, as text: its exports, then every declaration of ours
 * that they lead to, by name. Nothing depends on how the build cut or named its chunks, and a
 * declaration that several files lead to is listed under the first.
 */
export function describeTypes(files) {
  const program = ts.createProgram(files, { moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (file) =>
    !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file);
  const listed = new Set();

  return files.map((file) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing. Run "npm run build" first.`);
    const statements = [];

    function addStatement(statement) {
      if (!statement || listed.has(statement) || !isOurs(statement.getSourceFile())) return;
      listed.add(statement);
      statements.push(statement);
      followNames(statement);
    }
    function addSymbol(symbol) {
      for (const node of resolve(symbol).declarations ?? []) addStatement(statementOf(node));
    }
    function followNames(node) {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) addSymbol(symbol);
      ts.forEachChild(node, followNames);
    }

    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
    exported.forEach(addSymbol);
    source.statements.filter(isAugmentation).forEach(addStatement);

    const exportLines = exported
      .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
      .map((symbol) => {
        const isValue =
          resolve(symbol).flags & ts.SymbolFlags.Value &&
          !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
        return `export ${isValue ? "" : "type "}{ ${symbol.name} };`;
      });
    const declarations = statements
      .toSorted((a, b) => (nameOf(a) ?? "").localeCompare(nameOf(b) ?? "", "en"))
      .map(print);
    return `${[exportLines.join("\n"), ...declarations].join("\n\n")}\n`;
  });
}
