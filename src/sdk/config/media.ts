import type { Scope } from "../../context/Scope";
import { invalid, string, type Check } from "./check";
import { settings } from "./settings";
import { suggest } from "./suggest";
import type { ReducedMotion } from "./types";

const lists = new Map<string, MediaQueryList | undefined>();

function breakpoint(name: string): string | undefined {
  const { breakpoints } = settings;
  const found = Object.keys(breakpoints).find((key) => key.toLowerCase() === name.trim().toLowerCase());
  return found && `(min-width: ${breakpoints[found]}px)`;
}

/** A media query or a breakpoint's name. */
export const media: Check<string> = (value, key) => {
  const text = string(value, key);
  if (breakpoint(text) || /\(.+\)|\b(all|screen|print)\b/i.test(text)) return text;
  return invalid(text, key, "a media query or breakpoint", suggest(text, Object.keys(settings.breakpoints)));
};

/** Whether a media query or breakpoint matches now. `onChange` is called while `scope` lives. */
export function watchMedia(name: string, scope: Scope, onChange: (event: Event) => void): boolean {
  const query = breakpoint(name) ?? name;
  // jsdom, where users test their components, has no matchMedia.
  if (!lists.has(query)) lists.set(query, window.matchMedia?.(query));
  const list = lists.get(query);
  if (!list) return false;
  scope.listen(list, "change", onChange);
  // Reading `matches` of the list itself can make Chromium swallow its next change event.
  return matchMedia(query).matches;
}

/** Whether motion is to be reduced now. `onChange` is called while `scope` lives. */
export function watchReducedMotion(scope: Scope, onChange: () => void, mode?: ReducedMotion): boolean {
  mode ??= settings.reducedMotion;
  return mode === "user"
    ? watchMedia("(prefers-reduced-motion: reduce)", scope, onChange)
    : mode === "always";
}
