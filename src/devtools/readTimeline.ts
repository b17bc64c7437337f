import type { Motion, ScrollRange } from "cuelight/core";

export type Timeline = ReturnType<typeof Motion.getAll>[number];

/** A timeline as the inspector shows it. */
export interface Reading {
  triggers: string;
  state: string;
  progress: number;
  /** The animated elements that are in the document. */
  elements: Element[];
  /** The scroll ranges that have a position. */
  ranges: ScrollRange[];
  /** What is wrong with its elements; empty if nothing is. */
  warning: string;
}

/** Not `instanceof`, which fails for an element of a frame. */
const isElement = (target: object): target is Element => (target as Node).nodeType === Node.ELEMENT_NODE;

function stateOf(timeline: Timeline, progress: number): string {
  if (timeline.isActive()) return timeline.reversed() ? "reversing" : "playing";
  if (progress === 0) return "at start";
  return progress === 1 ? "at end" : "partway";
}

function warningFor(targets: object[], ranges: ScrollRange[]): string {
  const gone = targets.filter((target) => isElement(target) && !target.isConnected).length;
  if (!targets.length) return "It has no elements.";
  if (gone === targets.length) return "Its elements are gone, and it was not killed.";
  if (gone) return `Elements gone: ${gone} of ${targets.length}.`;
  return ranges.some(({ element }) => !element.isConnected) ? "The element it watches is gone." : "";
}

export function readTimeline(timeline: Timeline): Reading {
  const { targets, triggers, ranges } = timeline.inspect();
  const progress = timeline.progress();
  return {
    triggers: triggers.join(" ") || "no trigger",
    state: stateOf(timeline, progress),
    progress,
    elements: targets.filter(isElement).filter((element) => element.isConnected),
    ranges: ranges.filter(({ start, end }) => !isNaN(start + end)),
    warning: warningFor(targets, ranges),
  };
}
