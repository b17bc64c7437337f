import { holdStyles, type Scope } from "cuelight/core";
import { onVisibility } from "./observe";
import { skipTransitions } from "./skipTransitions";

/** CSS longhands and their values. */
export type Styles = Record<string, string>;

/** Sets inline styles for as long as `scope` lives. They come and go at once, whatever transitions the app has. */
export function hold(element: Element, styles: Styles, scope: Scope): void {
  const skip = (): void => skipTransitions(element, Object.keys(styles));
  skip();
  scope.add(skip);
  scope.add(holdStyles(element, styles));
}

/** Gives a function that sets inline styles in place of those it set last. The app's transitions apply until `scope` ends. */
export function restyler(element: Element, scope: Scope): (styles?: Styles) => void {
  let release: (() => void) | undefined;
  let last: Styles = {};
  scope.add(() => {
    release?.();
    skipTransitions(element, Object.keys(last));
  });
  return (styles) => {
    last = styles ?? last;
    const previous = release;
    release = styles && holdStyles(element, styles);
    previous?.();
  };
}

/** For each attribute in use: the app's own value, and how many hold it. */
const attributes = /* @__PURE__ */ new WeakMap<Element, Map<string, { own: string | null; users: number }>>();

/** Sets an attribute for as long as `scope`, or another that holds it, lives. */
export function holdAttribute(element: Element, name: string, value: string, scope: Scope): void {
  if (!attributes.has(element)) attributes.set(element, new Map());
  const held = attributes.get(element)!;
  const entry = held.get(name) ?? { own: element.getAttribute(name), users: 0 };
  held.set(name, entry);
  entry.users++;
  element.setAttribute(name, value);
  scope.add(() => {
    if (--entry.users) return;
    held.delete(name);
    if (entry.own === null) element.removeAttribute(name);
    else element.setAttribute(name, entry.own);
  });
}

/** Makes an element a flex or grid container, unless it is one. What the app has hidden stays hidden. */
export function holdDisplay(element: Element, wanted: "flex" | "grid", scope: Scope): void {
  const { display } = getComputedStyle(element);
  if (display === "none") {
    const waiting = scope.child();
    onVisibility(element, waiting, (visible) => {
      if (!visible) return;
      waiting.dispose();
      holdDisplay(element, wanted, scope);
    });
  } else if (!display.endsWith(wanted)) {
    hold(element, { display: display.startsWith("inline") ? `inline-${wanted}` : wanted }, scope);
  }
}

/** Makes an element the containing block of what is placed absolutely within it. */
export function holdPositioned(element: Element, scope: Scope): void {
  if (getComputedStyle(element).position === "static") hold(element, { position: "relative" }, scope);
}
