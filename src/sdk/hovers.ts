// A mapped type cannot carry a plug-in's comment over to the key that it adds, so editors get those of the
// built-ins from here. The types still come from the plug-ins.

export interface TriggerHovers {
  /** Plays forward while a checkbox or radio is checked. */
  onCheck: unknown;
  /** Plays on a click, and by default turns round on the next. */
  onClick: unknown;
  /** Plays forward while the focus is on the element or within it. */
  onFocus: unknown;
  /** Controls or scrubs it by dragging, swiping or the wheel. */
  onGesture: unknown;
  /** Plays forward while a mouse or pen is over the element, or the keyboard's focus is in it. */
  onHover: unknown;
  /** Plays when an element comes into view; by default once. */
  onInView: unknown;
  /** The place of a mouse or pen over the element sets the progress. */
  onMouseMove: unknown;
  /** Plays before an ordinary link is followed. */
  onPageExit: unknown;
  /** Plays as the page loads, or at once if that moment has passed. */
  onPageLoad: unknown;
  /** Plays or scrubs over a range of scrolling, and can pin. */
  onScroll: unknown;
  /** Plays forward while the element matches a selector. */
  onState: unknown;
  /** Plays when the timeline of that name passes a progress, and reverses when it passes back. */
  onTimeline: unknown;
  /** Plays after a time, and if asked at intervals. */
  onTimeout: unknown;
}

export interface EffectHovers {
  /** A ready-made motion: a name, `{ name, distance, ... }`, or a list to combine. Your keys win. Default: none. */
  preset?: unknown;
  /** Animates the text's `"chars"`, `"words"` or `"lines"`; of several, the finest. Default: not split. */
  split?: unknown;
  /** Clips each piece of split text, or each of the unit named. Alone, `true` splits into lines. Default: false. */
  mask?: unknown;
  /** Counts up to the number written in the element, in its format. Default: false. */
  count?: unknown;
  /** As `count`, with each digit on a wheel. Default: false. */
  roll?: unknown;
  /** Types the element's text, or the phrases given. Default: false. */
  typing?: unknown;
  /** The progress picks the frame to draw on a canvas. Default: none. */
  imageSequence?: unknown;
  /** The progress sets a video's time. Default: false. */
  video?: unknown;
}

/** `Keys`, with the comments that `Hovers` has for them. */
export type Described<Keys, Hovers> = Keys & Pick<Hovers, keyof Keys & keyof Hovers>;
