import { gsap } from "gsap";
import { isElement } from "../config/targets";

/**
 * A slot is one thing a timeline can write on a target: a CSS longhand (`opacity`), an attribute (`@d`),
 * a property (`.scrollTop`), or a channel of GSAP's transform cache (`~scaleX`).
 */
export type Slot = string;

export type Bag = Record<string, unknown>;

export const CHANNELS =
  "x y z xPercent yPercent scaleX scaleY rotation rotationX rotationY skewX skewY transformPerspective xOrigin yOrigin zOrigin xOffset yOffset".split(
    " ",
  );

const asChannels = (pattern: RegExp): Slot[] =>
  CHANNELS.filter((name) => pattern.test(name)).map((name) => `~${name}`);

export const isStyle = (slot: Slot): boolean => !"@.~".includes(slot[0]!);
export const isChannel = (slot: Slot): boolean => slot[0] === "~";

/** Where GSAP keeps an element's transform, taken apart. */
export const transformCache = (element: object): Bag =>
  (gsap.core as unknown as { getCache(target: object): Bag }).getCache(element);

/** The longhands of a CSS property; none if the browser does not know it. */
export function longhands(property: string): Slot[] {
  if (property.startsWith("--")) return [property];
  const { style } = document.createElement("p");
  style.setProperty(property.replace(/[A-Z]|^w(?=ebkit)/g, "-$&").toLowerCase(), "inherit");
  return Array.from(style);
}

/** What GSAP's own keys write, where the name does not say. */
const SPECIAL: Record<string, Slot[]> = {
  alpha: ["opacity"],
  autoAlpha: ["opacity", "visibility"],
  scale: ["~scaleX", "~scaleY"],
  transform: asChannels(/./),
  motionPath: [...asChannels(/./), "transform-origin"],
  transformOrigin: [...asChannels(/O/), "transform-origin"],
  svgOrigin: asChannels(/O/),
  drawSVG: ["dasharray", "dashoffset", "miterlimit", "linecap"].map((name) => `stroke-${name}`),
  morphSVG: ["@d", "@points", "@data-original"],
  text: [".innerHTML"],
  scrambleText: [".innerHTML"],
};

/** Keys that steer GSAP and write nothing themselves. */
const OPTIONS = /^(force3D|smoothOrigin|autoRound|clearProps|modifiers|snap|roundProps)$/;

/** One name for all of GSAP's ways to write a part of a transform. */
export const channelName = (key: string): string =>
  key
    .replace(/^translate([XYZ])/, (_, axis: string) => axis.toLowerCase())
    .replace(/^rotat(e|ion)Z?/, "rotation");

function styleSlots(key: string): Slot[] {
  const channel = channelName(key);
  return CHANNELS.includes(channel) ? [`~${channel}`] : longhands(key);
}

const slotsByKey = new Map<string, Slot[]>();

/** The slots that a GSAP key writes on a target; `undefined` if the key means nothing there. */
export function slotsFor(target: object, key: string, value: unknown): Slot[] | undefined {
  if (OPTIONS.test(key)) return [];
  if (isElement(target)) {
    if (Object.hasOwn(SPECIAL, key)) return SPECIAL[key];
    if (key === "attr") return Object.keys(value as Bag).map((name) => `@${name}`);
    if (!slotsByKey.has(key)) slotsByKey.set(key, styleSlots(key));
    if (slotsByKey.get(key)![0]) return slotsByKey.get(key);
  }
  if (key in target) return [`.${key}`];
  if (key in gsap.plugins) return [];
}

export function readSlot(target: object, slot: Slot): unknown {
  if (isStyle(slot)) {
    const { style } = target as HTMLElement;
    const value = style.getPropertyValue(slot);
    return value && style.getPropertyPriority(slot) ? `${value}!` : value;
  }
  const name = slot.slice(1);
  if (slot[0] === "@") return (target as Element).getAttribute(name);
  return (isChannel(slot) ? transformCache(target) : (target as Bag))[name];
}

/** Writes what `readSlot` gave. A style that ends in `!` is important. */
export function writeSlot(target: object, slot: Slot, value: unknown): void {
  const element = target as HTMLElement;
  if (isStyle(slot)) {
    const text = value as string;
    if (text.endsWith("!")) element.style.setProperty(slot, text.slice(0, -1), "important");
    else element.style.setProperty(slot, text);
    return;
  }
  const name = slot.slice(1);
  if (readSlot(target, slot) === value) return;
  if (slot[0] !== "@") (isChannel(slot) ? transformCache(target) : (target as Bag))[name] = value;
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}
