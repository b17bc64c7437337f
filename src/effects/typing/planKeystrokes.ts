import type { TypingOptions } from "./options";

/** What shows at one moment. */
export interface Typed {
  phrase: number;
  /** How many of its characters. */
  count: number;
  /** Whether the cursor is on: it blinks while a phrase is held. */
  lit: boolean;
}

export interface Keystrokes {
  duration: number;
  at(progress: number): Typed;
}

/** Keeps a time that is a whole number of keystrokes from being rounded down. */
const NUDGE = 1e-9;

/** Times the typing, holding and deleting of phrases of these lengths. */
export function planKeystrokes(
  lengths: number[],
  { speed = 20, deleteSpeed = speed * 2, hold = 1.5, loop }: TypingOptions,
): Keystrokes {
  let duration = 0;
  const spans = lengths.map((length, phrase) => {
    const start = duration;
    const typed = start + length / speed;
    const stays = !loop && phrase === lengths.length - 1;
    duration = stays ? typed : typed + hold + length / deleteSpeed;
    return { phrase, length, start, typed, held: stays ? Infinity : typed + hold };
  });
  return {
    duration,
    at(progress) {
      const time = Math.max(progress * duration, 0) + NUDGE;
      const { phrase, length, start, typed, held } = spans.findLast((span) => span.start <= time)!;
      const added = Math.min(Math.floor((time - start) * speed), length);
      const deleted = Math.max(Math.ceil((time - held) * deleteSpeed), 0);
      return { phrase, count: Math.max(added - deleted, 0), lit: time > held || (time - typed) % 1 < 0.5 };
    },
  };
}
