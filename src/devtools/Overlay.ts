import { make, setText } from "./make";
import { readTimeline, type Timeline } from "./readTimeline";
import { lineAt } from "./scrollAxis";

interface Mark {
  kind: "box" | "start" | "end";
  rect: DOMRect;
  label?: string;
}

/** More would tell nothing more, and slow the page that is being looked at. */
const MOST_MARKS = 200;

const isOnScreen = ({ rect }: Mark): boolean =>
  rect.width + rect.height > 0 &&
  rect.bottom >= 0 &&
  rect.right >= 0 &&
  rect.top <= innerHeight &&
  rect.left <= innerWidth;

function marksFor(timeline: Timeline): Mark[] {
  const { elements, ranges } = readTimeline(timeline);
  const boxes = elements.map((element): Mark => ({ kind: "box", rect: element.getBoundingClientRect() }));
  const lines = ranges.flatMap((range) =>
    (["start", "end"] as const).map((kind): Mark => ({
      kind,
      rect: lineAt(range, range[kind]),
      label: `${kind} ${Math.round(range[kind])}`,
    })),
  );
  return [boxes, lines].flatMap((marks) => marks.filter(isOnScreen).slice(0, MOST_MARKS));
}

/** Draws over the page where one timeline's elements are, and where its scroll ranges start and end. */
export class Overlay {
  readonly element = make("div", { class: "overlay", "aria-hidden": "true" });
  #frame = 0;

  /** Follows a timeline in every frame, or none. */
  show(timeline?: Timeline): void {
    cancelAnimationFrame(this.#frame);
    this.#draw(timeline ? marksFor(timeline) : []);
    if (timeline) this.#frame = requestAnimationFrame(() => this.show(timeline));
  }

  #draw(marks: Mark[]): void {
    const { element } = this;
    while (element.children.length > marks.length) element.lastChild!.remove();
    marks.forEach(({ kind, rect, label = "" }, index) => {
      const node = (element.children[index] ?? element.appendChild(make("div"))) as HTMLElement;
      node.className = kind;
      setText(node, label);
      for (const key of ["left", "top", "width", "height"] as const) node.style[key] = `${rect[key]}px`;
    });
  }
}
