import { gsap } from "gsap";
import { attempt } from "../context/attempt";
import { flush } from "./batch";

/** Called every frame with the seconds since the last one. */
type Follower = (elapsed: number) => void;

/** Each follower, and the ticker's time when it last heard of it. */
const followers = new Map<Follower, number>();

function tick(now: number): void {
  // Waking the ticker ticks at once, from inside `startFrames`.
  if (!followers.size) return;
  for (const [follower, before] of followers) {
    if (before === now) continue;
    followers.set(follower, now);
    attempt(() => follower(now - before));
  }
  flush();
}

/** We are on GSAP's ticker only while something follows it, so an idle page runs nothing of ours. */
export function startFrames(follower: Follower): void {
  if (!followers.size) gsap.ticker.add(tick);
  if (!followers.has(follower)) followers.set(follower, gsap.ticker.time);
}

export function stopFrames(follower: Follower): void {
  if (followers.delete(follower) && !followers.size) gsap.ticker.remove(tick);
}
