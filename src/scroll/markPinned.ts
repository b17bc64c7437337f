const MARK = "data-cuelight-pinned";
const SHOWN = `[${MARK}]:not([hidden],[style*="display: none"])`;

const marks: { element: Element; root: Node }[] = [];
let sheet: CSSStyleSheet | undefined;

/**
 * Has an element's spacer collapse the moment that the app removes or hides the element, until the returned
 * function is called. Only a CSS rule is soon enough: Next scrolls to its new route before the old one's cleanup.
 */
export function markPinned(element: Element): () => void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets || element.ownerDocument !== document) return () => {};
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`cuelight-spacer:not(${SHOWN}~*){display:none!important}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  element.setAttribute(MARK, "");
  const mark = { element, root };
  marks.push(mark);
  return () => {
    marks.splice(marks.indexOf(mark), 1);
    if (!marks.some((other) => other.element === element)) element.removeAttribute(MARK);
    if (marks.some((other) => other.root === root)) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
