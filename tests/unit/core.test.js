import { expect, test } from "vitest";
import { defineEffect, Motion, onPageLoad } from "../../src/core";

const state = () => ({ x: 0 });

test("the bare core names the plug-in that a call lacks", () => {
  const lacks = (name) =>
    expect.objectContaining({
      code: "missing-plugin",
      message: expect.stringContaining(`Motion.use(${name})`),
    });
  expect(() => Motion("t", state(), {}).onPageLoad()).toThrow(lacks("onPageLoad"));
  expect(() => Motion("t", state(), { split: "words" })).toThrow(lacks("split"));
  expect(() => Motion("t", state(), { renderer: "compositor" })).toThrow(lacks("compositor"));
  expect(() => Motion.smoothScroll()).toThrow(lacks("smoothScroll"));
  expect(Motion.getNames()).toEqual([]);
  expect(Motion.use(onPageLoad)("t", state(), { renderer: "main" }).onPageLoad().isActive()).toBe(true);
  Motion.killAll();
});

test("a user's effect is checked, expanded, drawn and undone", () => {
  const element = document.body.appendChild(document.createElement("p"));
  const dots = defineEffect({
    name: "dots",
    check: (count) => Number(count),
    expand: () => ({ ease: "none" }),
    mount({ element: target, onRestore }, count) {
      onRestore(() => (target.textContent = ""));
      return { duration: 4, render: (progress) => (target.textContent = ".".repeat(progress * count)) };
    },
  });
  const timeline = Motion.use(dots)("t", element, { dots: "8" }).time(1);
  expect(element.textContent).toBe("..");
  timeline.kill();
  expect(element.textContent).toBe("");
});
