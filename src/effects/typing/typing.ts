import { defineEffect } from "../../sdk/defineEffect";
import { makeAside, makeGhost, makePart } from "../text/makePart";
import { segment } from "../text/segment";
import { SPACE, type TextRun } from "../text/TextRun";
import { writeText, type Script } from "../text/writeText";
import { checkTyping, type TypingOptions } from "./options";
import { planKeystrokes } from "./planKeystrokes";

/** A stretch of white space shows as one space, so it is one keystroke. */
const keysOf = (text: string): string[] =>
  text.split(SPACE).flatMap((chunk, index) => (index % 2 ? chunk : segment(chunk)));

/** Shows how far one run has been typed. What is to come is unseen, but takes up its room. */
type Field = (done: string, toCome: string, hasCursor: boolean) => void;

/** Has no width, but keeps an empty line from collapsing. */
const STRUT = "\u2060";

function makeField(run: TextRun, label: string, glyph: string): Field {
  const [typed, rest] = [new Text(), new Text()];
  // Out of the flow, so that it never changes where a line breaks.
  const mark = makePart("glyph", "position:absolute;white-space:pre", glyph);
  const cursor = makeAside("cursor", "position:relative", mark);
  const content = makePart("typing", "", typed, cursor, makeGhost(rest));
  return (done, toCome, hasCursor) => {
    if (typed.data !== done) {
      typed.data = done;
      // Drawn anew at each place, as a caret is. One that moved would count as a layout shift.
      cursor.shadowRoot!.append(mark);
    }
    if (rest.data !== toCome) rest.data = toCome;
    cursor.style.visibility = hasCursor ? "" : "hidden";
    run.write(content, label);
  };
}

function compose(runs: TextRun[], options: TypingOptions, still: boolean): Script {
  const { text, loop, cursor = true } = options;
  const given = text as string[] | undefined;
  // Each phrase as the keys of each run. A given phrase goes in the first, and leaves the others empty.
  const phrases = given?.map((phrase) => [keysOf(phrase)]) ?? [runs.map((run) => keysOf(run.text))];
  const lengths = phrases.map((phrase) => phrase.flat().length);
  const { duration, at } = planKeystrokes(lengths, options);
  const glyph = cursor === true ? "|" : cursor || "";
  const fields = runs.map((run, index) =>
    makeField(run, given ? (index ? "" : given.join(", ")) : run.text, glyph),
  );
  const lasting = loop ? 0 : phrases.length - 1;
  return {
    duration,
    draw(progress) {
      const rests = progress === undefined || (loop ? still : progress >= 1);
      const { phrase, count, lit } = rests ? { phrase: lasting, count: Infinity, lit: false } : at(progress);
      let left = count;
      fields.forEach((show, index) => {
        const keys = phrases[phrase]![index] ?? [];
        const cut = Math.max(left, 0);
        const hasCursor = lit && left <= keys.length && (left > 0 || !index);
        // The element's own text keeps its room, so that nothing after it moves.
        show(keys.slice(0, cut).join(""), given ? STRUT : keys.slice(cut).join(""), hasCursor);
        left -= keys.length;
      });
    },
  };
}

/** Types the element's text, or phrases in its place, one character at a time. */
export const typing = /* @__PURE__ */ defineEffect<"typing", true | TypingOptions, TypingOptions>({
  name: "typing",
  check: checkTyping,
  expand: ({ loop }) => ({ ease: "none", repeat: loop ? -1 : undefined }),
  mount: (context, options) => writeText(context, (runs) => compose(runs, options, context.reducedMotion)),
});
