import { segment } from "../text/segment";
import { SPACE } from "../text/TextRun";

const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;

/** Words and the white space between them, which together are the text. Punctuation stays with its word. */
export const findWords = (text: string): string[] =>
  text.split(SPACE).flatMap((chunk) => (UNSPACED.test(chunk) ? byDictionary(chunk) : chunk || []));

function byDictionary(chunk: string): string[] {
  const words: string[] = [];
  for (const part of segment(chunk, "word")) {
    const opens = /^[\p{Ps}\p{Pi}]/u.test(part);
    const joins = /[\p{Ps}\p{Pi}]$/u.test(words.at(-1) ?? "") || (!opens && /^\p{P}/u.test(part));
    words.push(joins ? (words.pop() ?? "") + part : part);
  }
  return words;
}
