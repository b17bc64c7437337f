import { Motion } from "cuelight";

/** Runs `work` with selectors resolving around `element`: in its shadow root, if it has one. */
export function near(element: Element | undefined, work: () => void): void {
  const root = element?.getRootNode();
  Motion.context(work, root instanceof ShadowRoot ? root : document);
}
