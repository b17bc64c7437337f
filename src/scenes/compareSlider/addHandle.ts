import type { Scope } from "cuelight/core";
import { append } from "../shared/children";
import type { Side } from "./input";

const COLOR = "var(--compare-color, #fff)";
const OUTLINE = "box-shadow:0 0 0 1px #0004;forced-color-adjust:none";
const LINE = `position:absolute;background:${COLOR};${OUTLINE}`;
const KNOB =
  `position:absolute;left:50%;top:50%;translate:-50% -50%;width:var(--compare-size, 40px);aspect-ratio:1;` +
  `box-sizing:border-box;border:2px solid ${COLOR};border-radius:50%;${OUTLINE};` +
  `background:radial-gradient(${COLOR} 22%, #0009 26%)`;

interface Handle {
  /** The ARIA slider. */
  knob: HTMLElement;
  show(position: number): void;
}

/** Adds the dividing line, with a knob on it. */
export function addHandle(parent: Element, side: Side, label: string, scope: Scope): Handle {
  const upright = side === "top";
  const line = append(parent, document.createElement("div"), scope);
  const knob = line.appendChild(document.createElement("div"));
  const extent = upright
    ? "inset-inline:0;height:2px;cursor:ns-resize"
    : "inset-block:0;width:2px;cursor:ew-resize";
  line.style.cssText = `${LINE};${extent};margin-${side}:-1px`;
  knob.style.cssText = KNOB;
  knob.tabIndex = 0;
  const attributes = {
    role: "slider",
    "aria-label": label,
    "aria-orientation": upright ? "vertical" : "horizontal",
    "aria-valuemin": "0",
    "aria-valuemax": "100",
  };
  for (const [name, value] of Object.entries(attributes)) knob.setAttribute(name, value);
  return {
    knob,
    show(position) {
      // A vertical slider's value rises upwards.
      const percent = Math.round((upright ? 1 - position : position) * 100);
      line.style[side] = `${position * 100}%`;
      knob.setAttribute("aria-valuenow", String(percent));
      knob.setAttribute("aria-valuetext", `${percent}%`);
    },
  };
}
