// What `cuelight` and `cuelight/core` both export.
export { spring } from "./effects/easings/spring";
export { getPresetNames } from "./effects/preset/catalogue";
export { definePreset } from "./effects/preset/definePreset";
export { check } from "./sdk/config/checks";
export { defineEffect } from "./sdk/defineEffect";
export { defineTrigger } from "./sdk/defineTrigger";
export { MotionError } from "./sdk/MotionError";

export type { Scope } from "./context/Scope";
export type { Spring, SpringOptions } from "./effects/easings/spring";
export type { PresetName } from "./effects/preset/catalogue";
export type { Preset } from "./effects/preset/preset";
export type { PresetOptions } from "./presets/types";
export type { SmoothScroll, SmoothScrollOptions } from "./scroll/smoothScroll";
export type { Check } from "./sdk/config/check";
export type { Settings } from "./sdk/config/settings";
export type { Ease, ElementTarget, Target, Vars } from "./sdk/config/types";
export type { Context, ContextRoot, ContextSetup } from "./sdk/createContext";
export type { Effect, EffectContext, EffectInstance } from "./sdk/defineEffect";
export type { Cue, ScrollRange, Trigger, TriggerOptions } from "./sdk/defineTrigger";
export type { ConfigWith, MotionWith, StepWith, TimelineWith } from "./sdk/MotionApi";
export type { MotionErrorCode } from "./sdk/MotionError";
export type { Player } from "./sdk/playback/Player";
export type { ClickOptions } from "./triggers/onClick";
export type { HoverOptions } from "./triggers/onHover";
export type { InViewOptions } from "./triggers/onInView/options";
export type { PageLoadOptions } from "./triggers/onPageLoad";
export type { ScrollOptions } from "./triggers/onScroll/options";
