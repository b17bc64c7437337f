import type { EffectContext, Scope } from "cuelight/core";
import { append, followChildren, highlighter } from "../shared/children";
import { isRightToLeft } from "../shared/followScroll";
import { hold, holdAttribute, restyler } from "../shared/hold";

/** Shows a progress from 0 to 1. */
type Draw = (progress: number) => void;

export function bar({ element, scope }: EffectContext, { axis = "x" }: { axis?: "x" | "y" }): Draw {
  const restyle = restyler(element, scope);
  hold(element, { "transform-origin": isRightToLeft(element) ? "100% 0" : "0 0" }, scope);
  return (progress) => restyle({ scale: axis === "x" ? `${progress} 1` : `1 ${progress}` });
}

/** Adds a faint circle, and gives the one to draw over it. */
function addRing(parent: Element, scope: Scope): Element {
  const add = (to: Element, tag: string, attributes: Record<string, string>): Element => {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    return append(to, node, scope);
  };
  const svg = add(parent, "svg", {
    viewBox: "-12 -12 24 24",
    width: "100%",
    height: "100%",
    display: "block",
    fill: "none",
    stroke: "currentColor",
    "stroke-width": "2",
    "aria-hidden": "true",
  });
  add(svg, "circle", { r: "10", opacity: "0.2" });
  return add(svg, "circle", { r: "10", transform: "rotate(-90)" });
}

export function ring({ element, scope }: EffectContext): Draw {
  const shape = "getTotalLength" in element ? element : addRing(element, scope);
  const restyle = restyler(shape, scope);
  holdAttribute(shape, "pathLength", "100", scope);
  return (progress) =>
    restyle({ "stroke-dasharray": "100 200", "stroke-dashoffset": `${100 - progress * 100}` });
}

const DOT =
  "display:inline-block;width:.5em;height:.5em;margin:.25em;border-radius:50%;background:currentColor";
const DIMMED = { opacity: "0.35" };

export function dots(context: EffectContext, { count = 0 }: { count?: number }): Draw {
  const { element, scope } = context;
  let draw: Draw;
  const use = (all: Element[], within: Scope): void => {
    const highlight = highlighter(all, DIMMED, within);
    draw = (progress) => highlight(Math.round(progress * (all.length - 1)));
  };
  const addDot = (): Element => {
    const dot = append(element, document.createElement("span"), scope);
    dot.style.cssText = DOT;
    return dot;
  };
  if (count) use(Array.from({ length: count }, addDot), scope);
  else followChildren(context, use);
  return (progress) => draw(progress);
}
