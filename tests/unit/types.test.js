import ts from "typescript";
import { beforeAll, expect, test } from "vitest";

const FILES = ["tests/types/plugins.ts", "tests/types/usage.ts"];
const SLOW = 120_000;

let program;

beforeAll(() => {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  program = ts.createProgram(FILES, ts.parseJsonConfigFileContent(config, ts.sys, ".").options);
}, SLOW);

function exportedType(name) {
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile("tests/types/usage.ts"));
  return checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(name, entry));
}

test("calls type-check as users write them, with what plug-ins add", { timeout: SLOW }, () => {
  const problems = FILES.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

test.each([
  ["timeline", "onScroll"],
  ["looseConfig", "preset"],
])("every member of %s has a hover", { timeout: SLOW }, (name, member) => {
  const members = exportedType(name).getProperties();
  const bare = members.filter((symbol) => !symbol.getDocumentationComment(program.getTypeChecker())[0]);
  expect(members.map((symbol) => symbol.name)).toContain(member);
  expect(bare.map((symbol) => symbol.name)).toEqual([]);
});

test("a timeline's inferred type is made of exported names", { timeout: SLOW }, () => {
  expect(program.getTypeChecker().typeToString(exportedType("timeline"))).toBe("TimelineWith<BuiltInPlugin>");
});
