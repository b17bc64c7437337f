import type { EffectContext } from "../sdk/defineEffect";

/** The canvas or video that an effect drives: the one in its element, else the first that `target` names. */
export function findMedia<Tag extends "canvas" | "video">(
  { element, select, warn }: EffectContext,
  target: unknown,
  tag: Tag,
): HTMLElementTagNameMap[Tag] | undefined {
  const named = select(target ?? [element, element.querySelector(tag)]).filter(
    (one) => one.localName === tag,
  );
  if (!named[0]) warn(`found no <${tag}> to play in.`);
  return (named.find((one) => element.contains(one)) ?? named[0]) as HTMLElementTagNameMap[Tag] | undefined;
}
