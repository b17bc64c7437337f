import { boolean, invalid, number, seconds, shape, string } from "../../sdk/config/check";

export interface TypingOptions {
  /** A phrase, or phrases that replace one another. Default: the element's own text. */
  text?: string | readonly string[];
  /** Characters typed in a second. Default: 20. */
  speed?: number;
  /** Characters deleted in a second. Default: twice `speed`. */
  deleteSpeed?: number;
  /** Seconds that a phrase stays before it is deleted. Default: 1.5. */
  hold?: number;
  /** Whether it deletes the last phrase too, and starts again. Default: false. */
  loop?: boolean;
  /** The cursor's character, or `false` for none. Default: `"|"`. */
  cursor?: string | boolean;
}

export function checkTyping(input: true | TypingOptions, key: string): TypingOptions {
  if (input === true) return {};
  return shape<TypingOptions>({
    text(value, name) {
      const phrases = [value].flat().map((phrase) => string(phrase, name));
      return phrases.length ? phrases : invalid(value, name, "a phrase, or a list of at least one");
    },
    // From 1, which catches a time for each character given in its place.
    speed: number(1),
    deleteSpeed: number(1),
    hold: seconds,
    loop: boolean,
    cursor: (value, name) => (typeof value === "boolean" ? value : string(value, name)),
  })(input, key);
}
