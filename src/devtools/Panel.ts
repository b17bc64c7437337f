import { Motion } from "cuelight/core";
import { make, makeButton, setText } from "./make";
import { readTimeline, type Timeline } from "./readTimeline";
import { Row } from "./Row";

/** The list of live timelines. */
export class Panel {
  readonly element: HTMLElement;
  readonly #rows = new Map<Timeline, Row>();
  readonly #list = make("ul");
  readonly #count = make("span");
  readonly #highlight: (timeline?: Timeline) => void;
  /** The row that the pointer or the focus is in wins over the one that was clicked. */
  #visited?: Timeline;
  #selected?: Timeline;

  constructor(highlight: (timeline?: Timeline) => void, close: () => void) {
    this.#highlight = highlight;
    const header = make(
      "header",
      {},
      make("b", {}, "Cuelight"),
      this.#count,
      makeButton("Close", "Close the inspector", close),
    );
    this.element = make("section", { "aria-label": "Cuelight inspector" }, header, this.#list);
    this.element.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  }

  update(): void {
    const live = new Set(Motion.getAll());
    // Reading wakes and measures sleeping targets. Between writes, that would lay the panel out for each row.
    const readings = new Map([...live].map((timeline) => [timeline, readTimeline(timeline)]));
    for (const timeline of this.#rows.keys()) if (!live.has(timeline)) this.#remove(timeline);
    for (const [timeline, reading] of readings)
      (this.#rows.get(timeline) ?? this.#add(timeline)).show(reading);
    setText(this.#count, `${live.size} ${live.size === 1 ? "timeline" : "timelines"}`);
  }

  #add(timeline: Timeline): Row {
    const row = new Row(timeline, () => this.#select(this.#selected === timeline ? undefined : timeline));
    for (const type of ["pointerenter", "focusin"])
      row.element.addEventListener(type, () => this.#visit(timeline));
    for (const type of ["pointerleave", "focusout"])
      row.element.addEventListener(type, () => this.#leave(timeline));
    this.#rows.set(timeline, row);
    this.#list.append(row.element);
    return row;
  }

  #remove(timeline: Timeline): void {
    this.#rows.get(timeline)!.element.remove();
    this.#rows.delete(timeline);
    this.#leave(timeline);
    if (this.#selected === timeline) this.#select(undefined);
  }

  #visit(timeline?: Timeline): void {
    this.#visited = timeline;
    this.#highlight(timeline ?? this.#selected);
  }

  #leave(timeline: Timeline): void {
    if (this.#visited === timeline) this.#visit(undefined);
  }

  #select(selected?: Timeline): void {
    this.#selected = selected;
    for (const [timeline, row] of this.#rows) row.setSelected(timeline === selected);
    this.#visit(undefined);
  }
}
