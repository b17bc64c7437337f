import type { EffectContext, EffectInstance } from "../../sdk/defineEffect";
import { parentOf } from "../../sdk/parentOf";
import { makeAside, makeGhost, makePart } from "../text/makePart";
import { writeText } from "../text/writeText";
import { languageTag, type CountOptions } from "./options";
import { readNumber } from "./readNumber";

/** The way from one number to another. */
export interface Course {
  from: number;
  to: number;
  /** The text at the start and at the end. */
  first: string;
  last: string;
  textOf(value: number): string;
}

/** Fills `face`, which will be in `parent`, and returns what shows a progress there. */
export type Dial = (face: HTMLElement, course: Course, parent: Element) => (progress: number) => void;

const DURATION = 1.5;
const CELL = "grid-area:1/1;";

/** The language of an element, if `Intl` can make sense of it. */
function languageOf(element: Element | null): string | undefined {
  const lang = element?.getAttribute("lang");
  if (lang === null) return languageOf(parentOf(element!));
  try {
    return Intl.getCanonicalLocales(languageTag(lang!))[0];
  } catch {
    return;
  }
}

const decimalsOf = (value = 0): number => /\.(\d*)/.exec(`${+value.toFixed(10)}`)?.[1]!.length ?? 0;

/** The user's own format, given values rounded to `decimals`, or to what a currency or percentage shows. */
function formatterOf(options: CountOptions, locale: string | undefined, decimals: number): Course["textOf"] {
  const { format, decimals: fixed } = options;
  // Adding 0 turns -0 into 0.
  const round = (value: number, digits: number): number => +value.toFixed(digits) + 0;
  if (typeof format === "function") return (value) => `${format(round(value, decimals))}`;
  const intl = Intl.NumberFormat(locale, {
    minimumFractionDigits: fixed,
    maximumFractionDigits: fixed,
    ...format,
  });
  const { minimumFractionDigits: least = 0, style } = intl.resolvedOptions();
  return (value) => intl.format(round(value, Math.max(decimals, least + (style === "percent" ? 2 : 0))));
}

/** A box as wide as the widest of `ends`, whatever `face` shows. Its grid is hidden, or copied text would have line breaks. */
function frame(face: HTMLElement, ends: string[]): HTMLElement {
  const ghosts = ends.map((text) => makeGhost(text, CELL));
  const cell = makePart("cell", `${CELL}contain:inline-size`, document.createElement("slot"));
  const style = "display:inline-grid;white-space:nowrap;font-variant-numeric:tabular-nums";
  const box = makeAside("number", "", makePart("grid", style, ...ghosts, cell));
  box.append(face);
  return box;
}

/** What `count` and `roll` share: reads an element's number, and gives a dial a box of constant width. */
export function showNumber(context: EffectContext, options: CountOptions, dial: Dial): EffectInstance {
  return writeText(context, (runs) => {
    const numbered = runs.find(({ text }) => readNumber(text));
    // With `to`, a text that has no number is a placeholder.
    const run = numbered ?? (options.to === undefined ? undefined : runs[0]);
    if (!run)
      return void context.warn("there is no number to count to: write one in the element, or give `to`.");
    const { locale = languageOf(run.parent), format } = options;
    const written = readNumber(numbered?.text ?? "0", locale)!;
    const { from = 0, to = written.value } = options;
    const decimals =
      options.decimals ?? Math.min(Math.max(written.decimals, decimalsOf(from), decimalsOf(options.to)), 20);
    const textOf = format ? formatterOf(options, locale, decimals) : written.formatter(decimals);
    const [before, figure, after] = written.parts;
    const asWritten = to === written.value && decimals === written.decimals && !format;
    const [first, last] = [textOf(from), asWritten ? figure : textOf(to)];

    const face = makePart("face", "");
    const content = makePart("count", "", before, frame(face, [first, last]), after);
    const show = dial(face, { from, to, first, last, textOf }, run.parent);
    return {
      duration: DURATION,
      draw(progress = 1) {
        show(progress);
        run.write(content, before + last + after);
      },
    };
  });
}
