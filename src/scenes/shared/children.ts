import type { EffectContext, Scope } from "cuelight/core";
import { hold, holdAttribute, holdDisplay, restyler, type Styles } from "./hold";

/** The nodes that scenes have added. */
export const added = /* @__PURE__ */ new WeakSet<Node>();

/** Appends a node of the scene's own for as long as `scope` lives. */
export function append<Child extends Element>(parent: Element, child: Child, scope: Scope): Child {
  added.add(child);
  parent.append(child);
  scope.add(() => child.remove());
  return child;
}

/** The app's children that take up room. */
export const childrenOf = (element: Element): HTMLElement[] =>
  [...element.children].filter(
    (child): child is HTMLElement =>
      !added.has(child) && !child.matches("script, style, link, template, cuelight-spacer"),
  );

/** Runs `setUp` now, and anew whenever children come or go, after ending the scope it had before. */
export function followChildren(
  { element, scope, update }: EffectContext,
  setUp: (children: HTMLElement[], scope: Scope) => void,
): void {
  let children = childrenOf(element);
  let current = scope.child();
  const observer = new MutationObserver(() => {
    const now = childrenOf(element);
    if (now.length === children.length && now.every((child, index) => child === children[index])) return;
    current.dispose();
    setUp((children = now), (current = scope.child()));
    update();
  });
  setUp(children, current);
  observer.observe(element, { childList: true });
  scope.add(() => observer.disconnect());
}

/** Lays children over one another, in a box as large as the largest. */
export function stack(element: Element, children: Element[], scope: Scope): void {
  holdDisplay(element, "grid", scope);
  for (const child of children)
    hold(child, { "grid-row-start": "1", "grid-column-start": "1", "grid-column-end": "-1" }, scope);
}

/** Marks one child with `aria-current` and gives the others `styles`. The function tells if that was news. */
export function highlighter(children: Element[], styles: Styles, scope: Scope): (index: number) => boolean {
  let current: number | undefined;
  const restylers = children.map((child) => restyler(child, scope));
  const roles = children.map(() => scope.child());
  return (index) => {
    if (index === current || !children[index]) return false;
    for (const changed of current === undefined ? children.keys() : [current, index]) {
      roles[changed]!.dispose();
      const role = (roles[changed] = scope.child());
      if (changed === index) holdAttribute(children[changed]!, "aria-current", "true", role);
      restylers[changed]!(changed === index ? undefined : styles);
    }
    current = index;
    return true;
  };
}
