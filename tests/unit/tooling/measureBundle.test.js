// @vitest-environment node
import { expect, test } from "vitest";
import { measureBundle } from "../../../scripts/measureBundle.js";
import { temporaryFolder } from "../../support/temporaryFolder.js";

const files = {
  "library.js": `export const small = 1; export const load = () => import("./lazy.js");`,
  "lazy.js": `export default () => import("gsap/ScrollTrigger");`,
};
const measure = (name) =>
  temporaryFolder(files, (folder) => measureBundle(`export { ${name} } from "./library.js";`, folder));

test("counts an on-demand chunk, and sees what it imports", async () => {
  const { upFront, onDemand, total, externals } = await measure("load");
  expect(onDemand.map(({ name }) => name)).toEqual(["lazy"]);
  expect(total).toBe(upFront + onDemand[0].bytes);
  expect(externals).toEqual(["gsap/ScrollTrigger"]);
});

test("leaves out a chunk that only unused code loads", async () => {
  expect(await measure("small")).toMatchObject({ onDemand: [], externals: [] });
});
