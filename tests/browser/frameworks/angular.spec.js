import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { test, expect } from "../../support/test.js";
import { compileAngular } from "./compileAngular.js";
import { installTools } from "./tools.js";

const DECORATED = `import { Directive, input } from "@angular/core";
  @Directive({ selector: "[motion]" })
  export class MotionDirective { readonly motion = input.required<object>(); }`;

/** The objects that a module passes to `ɵɵngDeclareFactory` and `ɵɵngDeclareDirective`, as JSON. */
function declarationsIn(code) {
  const core = { ɵɵFactoryTarget: { Directive: "directive" }, toJSON: () => "core" };
  const names = { i0: core, angular: core, MotionDirective: "class", _MotionDirective: "class" };
  const calls = [...code.matchAll(/ɵɵngDeclare(?:Factory|Directive)\((\{[^]*?\})\)/g)];
  return calls.map(([, literal]) => JSON.parse(JSON.stringify(runInNewContext(`(${literal})`, names))));
}

test("the directive is declared as Angular's compiler would declare it", { tag: "@chromium" }, async () => {
  test.setTimeout(300_000);
  installTools();
  const published = declarationsIn(
    readFileSync(new URL("../../../dist/angular.js", import.meta.url), "utf8"),
  );
  expect(published).toHaveLength(2);
  expect(published).toEqual(declarationsIn(await compileAngular(DECORATED, "partial")));
});
