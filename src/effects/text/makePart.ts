const parts = new WeakSet<Node>();

/** Whether a node is one of our elements, or text within one. */
export const isOurs = (node: Node): boolean => parts.has(node.nodeValue === null ? node : node.parentNode!);

/** One of our elements. Its own tag name keeps the app's rules for `span` away, and gives users a selector. */
export function makePart(name: string, style: string, ...children: (Node | string)[]): HTMLElement {
  const part = document.createElement(`cuelight-${name}`);
  // An underline does not reach into an inline block by itself.
  part.style.cssText = `text-decoration:inherit;text-indent:0;${style}`;
  part.append(...children);
  parts.add(part);
  return part;
}

/** One of our elements whose content is rendered, but stays out of the `textContent` that the app reads. */
export function makeAside(name: string, style: string, content: HTMLElement): HTMLElement {
  const aside = makePart(name, style);
  aside.attachShadow({ mode: "open" }).append(content);
  return aside;
}

/** Text that takes up its room, and is neither seen nor read. */
export const makeGhost = (text: Text | string, style = ""): HTMLElement =>
  makeAside("ghost", style, makePart("unseen", "visibility:hidden", text));
