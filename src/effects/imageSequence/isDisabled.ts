import type { DisabledWhen } from "./options";

/** In Mbps. */
const SLOW = 1.2;

/** What `isDisabled` reads of `navigator`. Only Chromium has `connection`. */
export type Visitor = Pick<Navigator, "userAgent" | "maxTouchPoints"> & {
  connection?: { downlink?: number };
};

/** The first of `conditions` that this visitor meets. */
export function isDisabled(
  conditions: DisabledWhen[],
  { userAgent, maxTouchPoints, connection }: Visitor,
): DisabledWhen | undefined {
  const says = (pattern: RegExp): boolean => pattern.test(userAgent);
  // Each browser also names those it descends from, so the order matters.
  const edge = says(/Edg(e|A|iOS)?\//);
  const firefox = says(/Firefox|FxiOS/);
  const chrome = !edge && says(/Chrome|CriOS/);
  const safari = !edge && !firefox && !chrome && says(/Safari/);
  // An iPad says that it is a Mac.
  const mobile = says(/Mobi|Android|iPad/) || (says(/Macintosh/) && maxTouchPoints > 1);
  const met: Record<DisabledWhen, boolean> = {
    // 0 is also what a browser says that has measured nothing yet.
    "Slow Connection": (connection?.downlink || SLOW) < SLOW,
    Chrome: chrome,
    Safari: safari,
    Firefox: firefox,
    Edge: edge,
    "Internet Explorer": says(/MSIE|Trident/),
    "Touch Devices": maxTouchPoints > 0,
    Mobile: mobile,
    Desktop: !mobile,
    "Safari Mobile": safari && mobile,
  };
  return conditions.find((condition) => met[condition]);
}
