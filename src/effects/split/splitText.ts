import { MEASURE, schedule, START } from "../../sdk/batch";
import { limit } from "../../sdk/config/check";
import type { EffectContext, EffectInstance } from "../../sdk/defineEffect";
import { watchPrint } from "../../sdk/watchPrint";
import { makePart } from "../text/makePart";
import { TextClaim } from "../text/TextClaim";
import type { TextRun } from "../text/TextRun";
import { Cut, UNITS, type Unit } from "./Cut";
import { measureLines } from "./measureLines";
import { watchLines } from "./watchLines";

const MOST_CHARACTERS = 50_000;

const cutsByRun = new WeakMap<TextRun, Cut>();
/** How many lines an element last had. A timeline that replaces another needs its length before they are measured. */
const lineCounts = new WeakMap<Element, number>();

const lengthOf = (target: object): number => (target as Partial<Node>).textContent?.length ?? 0;

const touch = (first?: TextRun, second?: TextRun): boolean =>
  first?.spaces[1] === "" && second?.spaces[0] === "";

/** Refuses more text than can be split. */
export function limitText(targets: object[], key: string): void {
  const length = targets.reduce((sum: number, target) => sum + lengthOf(target), 0);
  limit(length, MOST_CHARACTERS, key);
}

/** Each line as its parts: one for every run that it crosses. */
function groupLines(cuts: Cut[]): HTMLElement[][] {
  const lines: HTMLElement[][] = [];
  for (const { pieces, continues } of cuts) {
    pieces!.lines.forEach((part, index) => {
      if (!index && continues && lines[0]) lines.at(-1)!.push(part);
      else lines.push([part]);
    });
  }
  return lines;
}

/** Splits an element into `units`, the finest of which are the targets. `mask` is the unit to clip, or that one. */
export function splitText(context: EffectContext, units: Unit[], mask?: Unit | boolean): EffectInstance {
  const { element, scope } = context;
  const finest = UNITS.find((unit) => units.includes(unit))!;
  const masked = mask === true ? finest : mask;
  const wanted = masked ? [...units, masked] : units;
  const hasLines = wanted.includes("lines");
  const instance: EffectInstance = {};
  let cuts: Cut[] = [];
  let printing = false;

  const collect = (): void => {
    if (finest !== "lines") instance.targets = cuts.flatMap((cut) => cut.pieces![finest]);
    else if (cuts.every((cut) => cut.lines))
      lineCounts.set(element, (instance.targets = groupLines(cuts)).length);
    else instance.targets = Array.from({ length: lineCounts.get(element) || 1 }, () => makePart("line", ""));
    context.update();
  };
  const rebuild = (): void => {
    for (const cut of scope.disposed ? [] : cuts) {
      cut.build();
      for (const listener of cut.listeners) schedule(START, listener);
    }
  };
  const measure = (): void => {
    if (scope.disposed) return;
    noteSize?.();
    if (hasLines) measureLines(cuts, /^(vertical|sideways)/.test(getComputedStyle(element).writingMode));
    for (const cut of cuts) cut.capitalized = getComputedStyle(cut.run.parent).textTransform === "capitalize";
    if (hasLines || cuts.some((cut) => cut.capitalized)) schedule(START, rebuild);
  };

  const claim = new TextClaim(context, {
    plan(runs) {
      // Paper breaks lines elsewhere, and at a moment when they cannot be measured.
      const skips = printing || lengthOf(element) > MOST_CHARACTERS;
      if (skips && !printing) context.warn(`text of over ${MOST_CHARACTERS} characters is not split.`);
      cuts = (skips ? [] : runs.filter((run) => run.text)).map((run, index) => {
        const cut =
          cutsByRun.get(run) ?? new Cut(run, [touch(runs[index - 1], run), touch(run, runs[index + 1])]);
        cutsByRun.set(run, cut);
        for (const unit of wanted) cut.units.add(unit);
        if (masked) cut.masks.add(masked);
        cut.listeners.add(collect);
        return cut;
      });
    },
    dress() {
      for (const cut of cuts) if (!cut.pieces) cut.build();
      collect();
      // All elements are measured, and only then is any of them cut again.
      schedule(MEASURE, measure);
    },
  });
  const noteSize = hasLines ? watchLines(element, scope, () => claim.redo()) : undefined;
  claim.redo();
  if (hasLines) {
    watchPrint(scope, (now) => {
      printing = now;
      claim.redo();
    });
  }
  return instance;
}
