/** A value, or a function that gives its latest. */
export type MaybeGetter<Value> = Value | (() => Value);

/** Gives an element once it has been rendered. */
export type ElementGetter = () => Element | null | undefined;

export const access = <Value extends object | undefined>(source: MaybeGetter<Value>): Value =>
  typeof source === "function" ? source() : source;
