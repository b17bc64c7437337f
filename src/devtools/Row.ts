import type { ScrollRange } from "cuelight/core";
import { make, makeButton, setText } from "./make";
import { readTimeline, type Reading, type Timeline } from "./readTimeline";
import { scrollToPosition } from "./scrollAxis";

type Edge = "start" | "end";

/** One timeline in the panel: what it is doing, and its controls. */
export class Row {
  readonly element: HTMLLIElement;
  readonly #timeline: Timeline;
  readonly #name: HTMLButtonElement;
  readonly #play: HTMLButtonElement;
  readonly #slider: HTMLInputElement;
  readonly #triggers = make("span", { class: "triggers" });
  readonly #state = make("span", { class: "state" });
  readonly #percent = make("span", { class: "percent" });
  readonly #warning = make("p", { class: "warning" });
  readonly #edges = { start: this.#makeEdge("start"), end: this.#makeEdge("end") };
  readonly #rangeCount = make("span");
  readonly #scroll = make(
    "p",
    { class: "scroll" },
    "scroll",
    this.#edges.start,
    this.#edges.end,
    this.#rangeCount,
  );
  /** Of its scroll ranges, the one that starts first and the one that ends last. */
  #outer?: Record<Edge, ScrollRange>;

  constructor(timeline: Timeline, onSelect: () => void) {
    const name = timeline.getName();
    const control = (act: () => void) => () => {
      act();
      this.show(readTimeline(timeline));
    };
    this.#timeline = timeline;
    this.#name = makeButton(name, `Highlight ${name}`, onSelect);
    this.#name.className = "name";
    this.#play = make("button", { class: "play" });
    this.#play.addEventListener(
      "click",
      control(() => this.#playOrPause()),
    );
    this.#slider = make("input", { type: "range", max: "100", "aria-label": `Progress of ${name}` });
    this.#slider.addEventListener(
      "input",
      control(() => timeline.pause().progress(this.#slider.valueAsNumber / 100)),
    );
    const reverse = makeButton(
      "Reverse",
      `Reverse ${name}`,
      control(() => timeline.reverse()),
    );
    this.element = make(
      "li",
      {},
      make("p", {}, this.#name, this.#triggers, this.#state),
      make("p", {}, this.#play, reverse, this.#slider, this.#percent),
      this.#scroll,
      this.#warning,
    );
    this.setSelected(false);
  }

  setSelected(selected: boolean): void {
    this.#name.setAttribute("aria-pressed", String(selected));
  }

  show({ triggers, state, progress, ranges, warning }: Reading): void {
    const percent = Math.round(progress * 100);
    const action = this.#timeline.isActive() ? "Pause" : "Play";
    setText(this.#triggers, triggers);
    setText(this.#state, state);
    setText(this.#percent, `${percent}%`);
    setText(this.#warning, warning);
    if (this.#slider.valueAsNumber !== percent) this.#slider.valueAsNumber = percent;
    if (this.#play.textContent !== action) {
      this.#play.textContent = action;
      this.#play.setAttribute("aria-label", `${action} ${this.#timeline.getName()}`);
    }
    this.#showRanges(ranges);
  }

  #showRanges(ranges: ScrollRange[]): void {
    this.#scroll.toggleAttribute("hidden", !ranges.length);
    if (!ranges.length) return;
    const start = ranges.reduce((first, range) => (range.start < first.start ? range : first));
    const end = ranges.reduce((last, range) => (range.end > last.end ? range : last));
    this.#outer = { start, end };
    setText(this.#edges.start, `start ${Math.round(start.start)}`);
    setText(this.#edges.end, `end ${Math.round(end.end)}`);
    setText(this.#rangeCount, ranges.length > 1 ? `${ranges.length} ranges` : "");
  }

  #makeEdge(edge: Edge): HTMLButtonElement {
    const button = make("button", { title: "Scroll there" });
    button.addEventListener("click", () => scrollToPosition(this.#outer![edge], this.#outer![edge][edge]));
    return button;
  }

  #playOrPause(): void {
    const timeline = this.#timeline;
    if (timeline.isActive()) timeline.pause();
    else if (timeline.progress() === 1) timeline.restart();
    else timeline.play();
  }
}
