import { isElement } from "../config/targets";
import { groupBy } from "../groupBy";
import type { Member } from "../playback/clips";
import { parentOf } from "../parentOf";

/** Shares members out among watched elements: to the one they are in, or if none is in any, by order. */
export function cast(members: Member[], watched: object[]): Map<object, Member[]> {
  const known = new Set(watched);
  const holderOf = (target: object | null): object | undefined =>
    !target || known.has(target)
      ? (target ?? undefined)
      : holderOf(isElement(target) ? parentOf(target) : null);
  const isNested = members.some(({ target }) => holderOf(target));
  const groups = groupBy(members, ({ target, index }) => (isNested ? holderOf(target) : watched[index]));
  groups.delete(undefined);
  return groups as Map<object, Member[]>;
}
