/** What can be tuned in a preset. One that has no use for an option ignores it. */
export interface PresetOptions {
  /** How far it travels: px, or a CSS length such as `"2rem"` or `"50%"`. Default: the preset's own. */
  distance?: number | string;
  /** Its size when furthest from rest, as a factor. Default: the preset's own. */
  scale?: number;
  /** How far it turns or leans, in degrees. Default: the preset's own. */
  angle?: number;
  /** The blur's radius in px. Default: 12. */
  blur?: number;
}

/** The options, and the direction of travel: -1, 0 or 1 on each axis. */
export interface Tuning extends PresetOptions {
  x: number;
  y: number;
}

/** A number counts from the resting value, and anything else is used as it is. */
export type Stop = number | string | ((index: number, element: HTMLElement) => string);

/** A motion, told as the stops that each property makes before it comes to rest. */
export interface Moves {
  /**
   * Evenly spaced. `x` and `y` are multiples of the distance, `opacity` and scales are factors,
   * and angles are degrees.
   */
  stops: Record<string, Stop[]>;
  /** The distance where the user gives none. */
  distance?: number | string;
  /** Values that hold throughout, such as `transformOrigin`. */
  aids?: Record<string, number | string>;
  /** Left out, the page's default applies. */
  duration?: number;
}
