import type { Scope } from "../context/Scope";
import { startFrames, stopFrames } from "../sdk/clock";
import { isElement } from "../sdk/config/targets";
import { parentOf } from "../sdk/parentOf";
import { findLedger } from "../sdk/render/Ledger";
import type { Watcher } from "./Watcher";

/** Observing every element would cost with the page; whatever moves one also resizes something around these. */
const SAMPLES = 24;
const MOST_SIBLINGS = 40;
/** A change that goes on, like an opening accordion, is measured as it starts and once it has been quiet this long. */
const QUIET_MS = 120;
const LONGEST_WAIT_MS = 2000;

export interface LayoutWatch {
  /** The window's height, not counting the comings and goings of a phone's address bar. */
  readonly height: number;
  hasChanged(): boolean;
  /** Takes the layout as it is now for the measured one. */
  settle(watchers: Watcher[]): void;
}

const spread = <Item>(items: Item[]): Item[] =>
  items.filter((_, index) => !(index % Math.ceil(items.length / SAMPLES)));

/** Summed offsets ignore transforms, so our own animations do not look like a change of layout. */
function restingPlace(element: Element | null): number {
  const { offsetTop = 0, offsetLeft = 0, offsetParent } = (element ?? {}) as Partial<HTMLElement>;
  return element ? offsetTop + offsetLeft + restingPlace(offsetParent ?? null) : 0;
}

/** GSAP leaves a transform that does nothing where it has finished. */
function isDisplaced(box: Element): boolean {
  const { transform, translate, scale } = getComputedStyle(box);
  return [transform, translate, scale].some(
    (value) => !/^(none|0px|1|matrix\(1, 0, 0, 1, 0, 0\))$/.test(value),
  );
}

/** Calls `onChange` when elements may have moved, and `onAddressBar` when only that has. */
export function watchLayout(scope: Scope, onChange: () => void, onAddressBar: () => void): LayoutWatch {
  let boxes = new Set<HTMLElement>();
  let steady: Element[] = [];
  /** Measured under a transform of the app's, which may be a slide that is still going on. */
  const displaced = new Set<Element>();
  /** Those of them that we do not write to, whose return to their places only a look can tell. */
  let strays: Element[] = [];
  let seen = "";
  let restructured = false;
  let [width, height] = [innerWidth, innerHeight];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let measuredAt = 0;
  let overdue = false;

  const signature = (): string =>
    [
      width,
      height,
      steady.map(restingPlace),
      strays.map(isDisplaced),
      [...boxes].map((box) => [box.offsetWidth, box.offsetHeight]),
    ].join();

  const report = (): void => {
    measuredAt = performance.now();
    overdue = false;
    onChange();
  };
  const check = (): void => {
    stopFrames(check);
    const now = signature();
    if (now === seen && !restructured) return;
    [seen, restructured, overdue] = [now, false, true];
    if (!timer || performance.now() - measuredAt > LONGEST_WAIT_MS) report();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      if (overdue) report();
    }, QUIET_MS);
  };
  const suspect = (): void => startFrames(check);

  const sizes = globalThis.ResizeObserver && new ResizeObserver(suspect);
  const restyles = new MutationObserver(suspect);
  const isRestructured = (records: MutationRecord[]): boolean =>
    (restructured ||= records.some((record) =>
      [...record.addedNodes, ...record.removedNodes].some(isElement),
    ));
  const mutations = new MutationObserver((records) => {
    if (isRestructured(records) || records.some((record) => record.attributeName)) suspect();
  });
  mutations.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ["class", "hidden", "open", "dir"],
  });
  scope.add(() => {
    sizes?.disconnect();
    mutations.disconnect();
    restyles.disconnect();
    stopFrames(check);
    clearTimeout(timer);
  });
  const afterSlide = ({ target }: Event): void => {
    if (!displaced.delete(target as Element)) return;
    restructured = true;
    suspect();
  };
  for (const type of ["transitionend", "animationend"]) scope.listen(document, type, afterSlide, true);
  scope.listen(document, "load", suspect, true);
  if (document.fonts) scope.listen(document.fonts, "loadingdone", suspect);
  scope.listen(window, "resize", () => {
    const isSlight = innerWidth === width && Math.abs(innerHeight - height) < innerHeight / 4;
    if (isSlight && matchMedia("(pointer: coarse)").matches) {
      seen = signature();
      return onAddressBar();
    }
    [width, height] = [innerWidth, innerHeight];
    suspect();
  });

  return {
    get height() {
      return height;
    },
    hasChanged: () => overdue || isRestructured(mutations.takeRecords()) || signature() !== seen,
    settle(watchers) {
      const unplaced = watchers.filter((watcher) => isNaN(watcher.start));
      const [all, lost] = [watchers, unplaced].map((some) => some.flatMap(({ elements }) => elements));
      const samples = [...spread(all!), ...spread(lost!), ...all!.slice(-1)];
      const pinned = watchers.flatMap((watcher) => watcher.pin?.element ?? []);
      const before = boxes;
      const walked = new Set<Element>();
      const shifting = new Set<Element>(pinned);
      boxes = new Set();
      displaced.clear();
      for (const sample of [...samples, ...pinned]) {
        for (let box = sample as HTMLElement | null; box && !walked.has(box); box = parentOf(box)) {
          walked.add(box);
          boxes.add(box);
          if (getComputedStyle(box).position === "sticky") shifting.add(box);
          if (isDisplaced(box)) displaced.add(box);
          if (box === sample || box.childElementCount > MOST_SIBLINGS) continue;
          for (const child of box.children) boxes.add(child as HTMLElement);
        }
      }
      steady = samples.filter((sample) => ![...shifting].some((box) => box.contains(sample)));
      for (const box of before) if (!boxes.has(box)) sizes?.unobserve(box);
      for (const box of boxes) if (!before.has(box)) sizes?.observe(box, { box: "border-box" });
      strays = [...displaced].filter((box) => !findLedger(box));
      restyles.disconnect();
      for (const box of strays) restyles.observe(box, { attributeFilter: ["style"] });
      mutations.takeRecords();
      [seen, restructured, overdue] = [signature(), false, false];
    },
  };
}
