import { makeAside, makePart } from "./makePart";

/** White space that collapses, unlike a no-break space. */
export const SPACE = /([ \t\r\n]+)/;
const EDGES = /^([ \t\r\n]*)(.*[^ \t\r\n]|)(.*)$/s;
const NO_PROSE = /^(script|style|noscript|textarea|select|canvas|video|audio|iframe|cuelight-text)$/;
const UNSEEN =
  "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre;user-select:none";

/**
 * Text nodes that follow one another, and what stands in for them. The nodes stay where the app put them,
 * emptied, because frameworks keep them to write to, insert before and remove.
 */
export class TextRun {
  /** Without the white space at its ends. */
  readonly text: string;
  readonly spaces: [before: string, after: string];
  /** What an effect that writes text shows in its place, and the element that effect is on. */
  written?: HTMLElement;
  writer?: Element;
  /** Stands where the text was, once it is covered. */
  view?: HTMLElement;
  readonly #data = new Map<Node, string>();
  #label?: HTMLElement;
  #standIn?: HTMLElement;
  /** Only `normalize()` takes this away, which tells it from the app removing its own emptied nodes. */
  readonly #witness = new Text();

  constructor(
    readonly parent: Element,
    readonly nodes: Text[],
  ) {
    const [, before, text, after] = EDGES.exec(nodes.map((node) => node.data).join(""))!;
    this.text = text!;
    this.spaces = [before!, after!];
  }

  /** Shows `content` in place of the text. */
  show(content: (Node | string)[]): void {
    const view = this.view ?? this.#cover();
    view.replaceChildren();
    for (const part of content) view.append(part);
  }

  /** Shows an effect's own text, and gives screen readers `label` for it. */
  write(content: Node, label: string): void {
    if (!this.written) this.show([(this.written = makePart("written", ""))]);
    if (this.written.firstChild === content) return;
    this.written.replaceChildren(content);
    this.#speak(label);
  }

  /** With its spaces, or an accessible name would run it into its neighbours. */
  #speak(label: string): void {
    this.#label!.textContent = this.spaces.join(label);
  }

  #cover(): HTMLElement {
    const [before, after] = this.spaces;
    const view = (this.view = makePart("view", ""));
    view.setAttribute("aria-hidden", "true");
    this.#label = makePart("label", UNSEEN);
    this.#speak(this.text);
    const spoken = makeAside("spoken", "position:relative", this.#label);
    this.#standIn = makePart("text", "", this.#witness, before, spoken, view, after);
    // After the nodes, since some frameworks find theirs again as a first child or a marker's next sibling.
    const last = this.nodes.at(-1);
    this.parent.insertBefore(this.#standIn, last?.nextSibling ?? null);
    for (const node of this.nodes) {
      this.#data.set(node, node.data);
      node.data = "";
    }
    return view;
  }

  /** Gives the nodes their text back, except those that the app has `rewritten`. */
  uncover(rewritten: Set<Node>): void {
    const normalized = !this.#witness.parentNode;
    for (const [node, data] of this.#data) {
      if (!rewritten.has(node)) node.nodeValue = data;
      if (normalized && !node.parentNode) this.#standIn!.before(node);
    }
    this.#data.clear();
    this.#standIn?.remove();
  }
}

/** Whether an element's text can be stood in for: it is HTML, and neither code, a control nor being edited. */
export const holdsProse = (element: Element): boolean =>
  element.namespaceURI!.endsWith("xhtml") &&
  !NO_PROSE.test(element.localName) &&
  !element.hasAttribute("contenteditable");

/** The runs within an element, in reading order. `known` has those already found, by their first node. */
export function findRuns(element: Element, known: Map<Node, TextRun>): TextRun[] {
  const runs: TextRun[] = [];
  let nodes: Text[] = [];
  const endRun = (): void => {
    if (nodes.some((node) => node.data.trim())) {
      if (!known.has(nodes[0]!)) known.set(nodes[0]!, new TextRun(element, nodes));
      runs.push(known.get(nodes[0]!)!);
    }
    nodes = [];
  };
  for (const child of holdsProse(element) ? element.childNodes : []) {
    // Comments and empty nodes are frameworks' markers, and do not end a run.
    if (child.nodeType === Node.TEXT_NODE && child.nodeValue) nodes.push(child as Text);
    if (child.nodeType !== Node.ELEMENT_NODE) continue;
    endRun();
    runs.push(...findRuns(child as Element, known));
  }
  endRun();
  return runs;
}
