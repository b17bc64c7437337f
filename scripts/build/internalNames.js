import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

// Not this file's own place: tsup copies it into its bundled config.
const ROOT = process.cwd();

/** Where classes and interfaces describe objects that the package makes for itself. */
const ENGINE = /^src.(context|registry|sdk|scroll|triggers|effects)\b/;

/** A cast, or an addition to another type, describes what a library's or the platform's types lack. */
const isBorrowed = (node) => ts.isAsExpression(node) || ts.isIntersectionTypeNode(node);

/** A module's exports keep their names, also when `import()` gives them as properties. */
const isExport = (declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;

const isOurs = (declaration) =>
  !isExport(declaration) &&
  ENGINE.test(path.relative(ROOT, declaration.getSourceFile().fileName)) &&
  !(ts.isTypeLiteralNode(declaration.parent) && ts.findAncestor(declaration, isBorrowed));

/** Every word of the public types, as their snapshot has them. */
function publicWords() {
  const folder = path.join(ROOT, "api");
  const types = readdirSync(folder).map((file) => readFileSync(path.join(folder, file), "utf8"));
  return types
    .join()
    .replace(/\/\*[^]*?\*\//g, "")
    .match(/[\w$]+/g);
}

/** The type of the object that an identifier names a property of, and whether that is an access. */
function ownerOf(node, checker) {
  const { parent } = node;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    return (parent.propertyName ?? parent.name) === node
      ? [checker.getTypeAtLocation(parent.parent), true]
      : [];
  }
  if (parent.name !== node) return [];
  if (ts.isPropertyAccessExpression(parent)) return [checker.getTypeAtLocation(parent.expression), true];
  if (ts.isObjectLiteralExpression(parent.parent)) return [checker.getContextualType(parent.parent), false];
  return [];
}

/**
 * The property names that never leave the package, for the build to shorten: the source accesses them,
 * always on a type of its own, and neither a string nor the public types mention them.
 */
export function internalNames() {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(ROOT, "tsconfig.json"), {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const accessed = new Set();
  const kept = new Set(publicWords());
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    // A framework may call it by name.
    if (ts.isClassElement(node) && !isOurs(node)) kept.add(node.name?.text);
    const [owner, isAccess] = ts.isIdentifier(node) ? ownerOf(node, checker) : [];
    if (owner) {
      const type = checker.getApparentType(owner.getNonNullableType());
      const declarations = (type.isUnion() ? type.types : [type]).flatMap(
        (one) => one.getProperty(node.text)?.declarations ?? [],
      );
      if (!declarations[0] || !declarations.every(isOurs)) kept.add(node.text);
      else if (isAccess) accessed.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  for (const file of config.fileNames) visit(program.getSourceFile(file));
  return [...accessed].filter((name) => !kept.has(name));
}
