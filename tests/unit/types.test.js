import ts from "typescript";
import { expect, test } from "vitest";

test("plug-ins get typed chain methods and config keys", { timeout: 120_000 }, () => {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(["tests/types/plugins.ts"], options);
  const problems = program.getSemanticDiagnostics(program.getSourceFile("tests/types/plugins.ts"));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
