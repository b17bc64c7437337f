import ts from "typescript";
import { expect, test } from "vitest";

const FILES = ["tests/types/plugins.ts", "tests/types/usage.ts"];

test("calls type-check as users write them, with what plug-ins add", { timeout: 120_000 }, () => {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(FILES, options);
  const problems = FILES.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
