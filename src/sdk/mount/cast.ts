import { isElement } from "../config/targets";
import type { Member } from "../playback/clips";
import { parentOf } from "../parentOf";

/** Shares members out among watched elements: to the one they are in, or if none is in any, by order. */
export function cast(members: Member[], watched: object[]): Map<object, Member[]> {
  const groups = new Map<object, Member[]>();
  const known = new Set(watched);
  const join = (key: object | null | undefined, member: Member): void => {
    if (key && !groups.get(key)?.push(member)) groups.set(key, [member]);
  };
  for (const member of members) {
    let holder: object | null = member.target;
    while (holder && !known.has(holder)) holder = isElement(holder) ? parentOf(holder) : null;
    join(holder, member);
  }
  if (!groups.size) for (const member of members) join(watched[member.index], member);
  return groups;
}
