import type { MotionProps } from "../shared/bindAnimation";

const KEYS = {
  trigger: true,
  timeline: true,
  preset: true,
  from: true,
  to: true,
  set: true,
  keyframes: true,
  duration: true,
  delay: true,
  ease: true,
  stagger: true,
  repeat: true,
  media: true,
  responsive: true,
  reducedMotion: true,
  renderer: true,
  onStart: true,
  onUpdate: true,
  onComplete: true,
  onRepeat: true,
  onReverseComplete: true,
  split: true,
  mask: true,
  count: true,
  roll: true,
  typing: true,
  imageSequence: true,
  video: true,
};

// A config key that is missing above is a type error here.
const OURS: Record<keyof MotionProps, boolean> = KEYS;

/** Parts the props that describe the animation from those that belong to the element. */
export function splitProps(props: object): [MotionProps, Record<string, unknown>] {
  const motion: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(props)) (Object.hasOwn(OURS, key) ? motion : rest)[key] = value;
  return [motion, rest];
}
