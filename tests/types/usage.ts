// Compiled, not run: the ways in which users write their calls.
import {
  Motion,
  spring,
  type Config,
  type OnInViewOptions,
  type OnTimelineOptions,
  type OnScrollOptions,
  type Step,
} from "cuelight";
import { Motion as Bare, onScroll, preset, smoothScroll } from "cuelight/core";
import type { MotionProps } from "../../integrations/shared/types";

const ref: { current: HTMLDivElement | null } = { current: null };
const to = { x: 10, "--glow": "+=1" };

// Targets.
Motion("t", ref.current, { to });
Motion("t", document.querySelectorAll("path"), { to });
Motion("t", [ref.current, ".a", document.body.children], { to });
Motion("t", { value: 0 }, { to: { value: 1 } }).onScroll({ trigger: ref.current, pin: ref.current });
Motion.context(() => () => {}, ref.current).add(() => Motion.set(ref.current, to));

// Held in a variable, a word is a string and a pair is a list.
const steps = [
  { target: "h1", from: { y: 40 }, split: "words", mask: "lines", stagger: { each: 0.1, from: "center" } },
  { target: ref.current, to, position: "-=0.3", ease: [0.2, 0, 0, 1], renderer: "compositor" },
  { target: ".a", to, range: [0.2, 0.6], reducedMotion: "never", stagger: { grid: [2, 3], axis: "x" } },
  { target: "canvas", imageSequence: { urls: "/spin/", imageFit: 1, frames: [0, 0.5] } },
  { target: "video", video: { range: [0, 0.5] }, responsive: { md: { split: "chars" } } },
  { target: "b", count: { format: { style: "percent" } }, preset: ["fade", { name: "zoom-in", scale: 2 }] },
];
const hover = { onLeave: "pause", each: false };
const scroll = { axis: "x", snap: "labels", start: "top 80%" };
const gesture = { types: ["wheel"], events: { up: "play" } };
const settings = { reducedMotion: "always", defaults: { stagger: { from: "end" } } };
Motion("t", steps).onHover(hover).onScroll(scroll).onGesture(gesture);
Motion.configure(settings);
const props = { split: "words", trigger: "onHover" };
export const animated: MotionProps[] = [props, { to, trigger: { onHover: hover } }];

// With `as const`, everything is read-only.
const frozen = { to, ease: [0.2, 0, 0, 1], stagger: { grid: [2, 3], from: [0.5, 0.5] } } as const;
Motion("t", ".a", frozen).onScroll({ snap: [0, 0.5, 1] } as const);

// Named types.
const config: Config = { keyframes: [{ x: (index) => index, offset: 0.5 }], ease: spring({ mass: 2 }) };
const list: Step[] = [{ ...config, target: ".a", split: ["lines", "words"] }];
const inView: OnInViewOptions = { target: ".a", each: true, onEnter: (element) => element.dataset.seen };
const pinned: OnScrollOptions = { pin: true, media: "md", onUpdate: (progress) => progress.toFixed() };
const following: OnTimelineOptions = { at: 0.5, media: "md" };
Motion("t", list).onInView(inView).onScroll(pinned).onTimeline("other", following);

Motion("t")
  .onMouseMove({ smooth: true })
  .onPageExit({ include: ["nav a", ".next"] });
Motion("t")
  .call(() => {}, null, "+=1")
  .call((count: number) => count, [1]);
Motion("t").onScroll({ scroller: window, start: () => "top top", snap: (progress) => Math.round(progress) });

export const Lean = Bare.use(onScroll, preset, smoothScroll);
export const lean = Lean("t", ".a", { preset: "fade" }).onScroll(scroll);
Lean.smoothScroll({ lerp: 0.1 }).scrollTo("#a", { offset: -80 });

// @ts-expect-error The named types know their words.
export const misspelt: Config = { renderer: "compositer" };
// @ts-expect-error A word is not a number.
Motion("t").onHover({ onLeave: 1 });
// @ts-expect-error There is no such option.
Motion("t").onHover({ onExit: "pause" });
// @ts-expect-error `matches` is required.
Motion("t").onState({});
// @ts-expect-error There is no such key within `responsive`.
Motion("t", ".a", { responsive: { md: { duraton: 1 } } });
// @ts-expect-error A number is not a target.
Motion("t", [{ target: 1, to }]);

// What the tests of hovers look at.
export const timeline = Motion("t", ".a", { to }).onScroll().play();
export declare const looseConfig: Parameters<typeof timeline.add>[1];
