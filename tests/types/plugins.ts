// Compiled, not run: each `@ts-expect-error` fails the build if the mistake under it is accepted.
import { check, defineEffect, defineTrigger, Motion, type Timeline } from "cuelight";
import { Motion as Bare, onPageLoad } from "cuelight/core";

const onKey = defineTrigger({
  name: "onKey",
  options: { key: check.string },
  attach({ player, scope }, { key }) {
    scope.listen(window, "keydown", (event) => event.key === key && player.play());
  },
});
const glow = defineEffect({ name: "glow", check: (strength: number) => strength });

const Mine = Motion.use(onKey, glow);
Mine("t", ".a", { glow: 2 }).onKey({ key: "k", each: false }).onScroll({ scrub: 1 }).play().onKey();
// @ts-expect-error `key` is a string.
Mine("t").onKey({ key: 1 });
// @ts-expect-error `glow` is a number.
Mine("t", ".a", { glow: "bright" });
// @ts-expect-error Only what `use` returns has the method.
Motion("t").onKey();

Bare.use(onPageLoad)("t", ".a", { to: { x: (index) => index * 10 } }).onPageLoad({ timing: "after" });
// @ts-expect-error The bare core has no triggers.
Bare("t").onScroll();
// @ts-expect-error There is no such key.
Motion("t", ".a", { duraton: 1 });

export const cleanUp: () => void = () => Motion.kill("t");
export const timeline: Timeline = Motion("t", [{ target: document.body, from: { y: 1 }, position: "<" }]);
export const progress: number = timeline.progress(0.5).progress();
