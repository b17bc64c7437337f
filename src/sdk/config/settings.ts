import type { BaseConfig, CleanConfig, ReducedMotion } from "./types";

export interface Settings {
  /** What every later timeline uses for the keys it leaves out. */
  defaults?: Pick<BaseConfig, "duration" | "delay" | "ease" | "stagger">;
  /** For timelines that do not say, and for smooth scroll. Default: `"user"`. */
  reducedMotion?: ReducedMotion;
  /** Minimum widths in px, by name. Default: sm 576, md 768, lg 992, xl 1200, xxl 1400. */
  breakpoints?: Record<string, number>;
}

export const settings = {
  defaults: {} as CleanConfig,
  reducedMotion: "user" as ReducedMotion,
  breakpoints: { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 } as Record<string, number>,
};
