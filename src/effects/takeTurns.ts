import type { Scope } from "../context/Scope";

/** One of the chapters that share a canvas or a video. */
export interface Turn {
  progress: number;
  /** Whether it is this chapter that the element shows. */
  leads(): boolean;
  move(this: void, progress: number): void;
}

interface Chapter extends Turn {
  movedAt: number;
  onChange(): void;
}

const chaptersOf = new WeakMap<Element, Chapter[]>();
let moves = 0;

/**
 * Lets several steps or timelines drive one element. Of those that have begun, the one that moved last leads;
 * if none has, the first. `onChange` is called whenever any of them moves or ends.
 */
export function takeTurns(element: Element, scope: Scope, onChange: () => void): Turn {
  const chapters = chaptersOf.get(element) ?? [];
  const tell = (): void => chapters.forEach((other) => other.onChange());
  const chapter: Chapter = {
    progress: 0,
    movedAt: 0,
    onChange,
    leads: () => chapter === chapters.reduce((best, other) => (other.movedAt > best.movedAt ? other : best)),
    move(progress) {
      // An ease may overshoot.
      const within = Math.min(Math.max(progress, 0), 1);
      if (within === chapter.progress) return onChange();
      chapter.progress = within;
      chapter.movedAt = within && ++moves;
      tell();
    },
  };
  chaptersOf.set(element, chapters);
  chapters.push(chapter);
  scope.add(() => {
    chapters.splice(chapters.indexOf(chapter), 1);
    // The others may be about to end too.
    queueMicrotask(tell);
  });
  return chapter;
}
