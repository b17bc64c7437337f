import { makeGhost, makePart } from "../text/makePart";
import { segment } from "../text/segment";
import { SPACE, type TextRun } from "../text/TextRun";
import { directionsOf, orient, type Direction } from "./direction";
import { findWords } from "./findWords";

/** From the finest to the coarsest. */
export const UNITS = ["chars", "words", "lines"] as const;
export type Unit = (typeof UNITS)[number];

/** Scripts whose letters join. */
const CURSIVE = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Adlm}]/u;
/** Under a mask, room for descenders and italics that takes up no space. */
const BLEED = "padding:.2em .1em;margin:-.2em -.1em;";

type Content = (Node | string)[];

const joiner = (): HTMLElement => makeGhost("\u2060");

/** A line may break beside any box. To stop that, Chromium needs both a word joiner and `nowrap`. */
const unbroken = (...content: Content): HTMLElement => makePart("unbroken", "text-wrap:nowrap", ...content);

/** One run cut into pieces, for all the timelines that split it. */
export class Cut {
  readonly units = new Set<Unit>();
  readonly masks = new Set<Unit>();
  /** Told when the pieces have been replaced. */
  readonly listeners = new Set<() => void>();
  pieces?: Record<Unit, HTMLElement[]>;
  /** Its text on each line, once that has been measured. */
  lines?: string[];
  /** Whether its first line begins in an earlier run. */
  continues = false;
  /** Whether the app's CSS capitalizes its words. */
  capitalized = false;
  #directions: Direction[] = [];
  #direction: Direction;

  constructor(
    readonly run: TextRun,
    /** Whether it touches other text at its start, and at its end. */
    readonly adjoins: boolean[],
  ) {}

  build(): void {
    const { run, lines, units } = this;
    this.pieces = { chars: [], words: [], lines: [] };
    this.#directions = directionsOf(run.text);
    this.#direction = this.#directions[0];
    if (run.written) {
      // Text that another effect keeps rewriting moves as one piece.
      let piece = run.written;
      for (const unit of UNITS) if (units.has(unit)) piece = this.#box(unit, [piece]);
      return run.show([piece]);
    }
    const content = lines?.flatMap((line) => this.#line(line)) ?? this.#words(run.text);
    run.show(lines || this.#byWord ? this.#joined(content) : content);
    // A line in a box of its own could not show the hyphen.
    run.view!.style.hyphens = "none";
  }

  get #byWord(): boolean {
    return this.units.has("words") || this.units.has("chars");
  }

  /** Keeps a word that goes on in another run, such as a link and its comma, on one line. */
  #joined(content: Content): Content {
    const [before, after] = this.adjoins;
    if (before) content.unshift(unbroken(joiner(), content.shift()!));
    if (after) content.push(unbroken(content.pop()!, joiner()));
    return content;
  }

  #box(unit: Unit, content: Content): HTMLElement {
    const style = `display:inline-block;box-sizing:content-box;${this.masks.size ? BLEED : ""}`;
    const piece = makePart(unit.slice(0, -1), style, ...content);
    this.pieces![unit].push(piece);
    // Not `overflow`, which moves the baseline in WebKit.
    return this.masks.has(unit) ? makePart("mask", `${style}clip-path:inset(0)`, piece) : piece;
  }

  #line(line: string): Content {
    const text = line.replace(/[ \t\r\n]+$/, "");
    const [direction, other] = directionsOf(text);
    const box = this.#box("lines", this.#words(text));
    // A line that could not wrap would keep its container from shrinking, and so from being measured again.
    if (this.adjoins.includes(true)) box.style.setProperty("text-wrap", "wrap");
    const part = orient(box, other ? undefined : direction);
    return text === line ? [part] : [part, line.slice(text.length)];
  }

  #words(text: string): Content {
    if (!this.#byWord) return [text];
    return findWords(text).flatMap((word, index, words): Content => {
      if (SPACE.test(word)) return [word];
      // Where the direction changes, the side that a comma goes on is for the browser to work out.
      const [, stem, stop] = (this.#directions[1] && /^(.*[\p{L}\p{N}])([.,:;!?،؟]+)$/u.exec(word)) || [];
      if (!stem || directionsOf(stem)[0] === directionsOf(words[index + 2] ?? "")[0])
        return [this.#word(word)];
      return [unbroken(this.#word(stem), this.#word(stop!))];
    });
  }

  #word(word: string): HTMLElement {
    const [own, other] = directionsOf(word);
    const hasDigit = /\p{N}/u.test(word);
    // A number goes with the word before it.
    const direction = own || hasDigit ? (this.#direction = own ?? this.#direction ?? "ltr") : undefined;
    const whole = CURSIVE.test(word) || other || (hasDigit && direction === "rtl");
    const content = this.units.has("chars") ? this.#chars(whole ? [word] : segment(word)) : [word];
    return orient(this.#box("words", content), direction);
  }

  #chars(chars: string[]): Content {
    return chars.map((char, index) => {
      const box = this.#box("chars", [char]);
      // To the browser, every box starts a word.
      if (this.capitalized && /[\p{L}\p{N}'’]/u.test(chars[index - 1] ?? ""))
        box.style.textTransform = "none";
      return box;
    });
  }
}
