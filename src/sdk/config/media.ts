import { Roster, tell } from "../../context/Roster";
import type { Scope } from "../../context/Scope";
import { invalid, string, type Check } from "./check";
import { settings } from "./settings";
import { suggest } from "./suggest";
import type { ReducedMotion } from "./types";

interface Query {
  matches: boolean;
  listeners: Roster<(matches: boolean) => void>;
}

const queries = new Map<string, Query>();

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

function openQuery(text: string): Query {
  const query: Query = {
    matches: false,
    listeners: new Roster((scope) => {
      // jsdom, where users test their components, has no matchMedia.
      const list = window.matchMedia?.(text) as MediaQueryList | undefined;
      query.matches = !!list?.matches;
      if (!list?.addEventListener) return;
      scope.listen(list, "change", () => tell(query.listeners, (query.matches = list.matches)));
    }),
  };
  queries.set(text, query);
  return query;
}

/** Whether a media query or breakpoint matches now. `onChange` is called while `scope` lives. */
export function watchMedia(name: string, scope: Scope, onChange: (matches: boolean) => void): boolean {
  const text = (!name.includes("(") && breakpoint(name)) || name;
  const query = queries.get(text) ?? openQuery(text);
  query.listeners.join(onChange, scope);
  return query.matches;
}

/** Whether motion is to be reduced now. `onChange` is called while `scope` lives. */
export function watchReducedMotion(scope: Scope, onChange: () => void, mode?: ReducedMotion): boolean {
  mode ??= settings.reducedMotion;
  return mode === "user"
    ? watchMedia("(prefers-reduced-motion: reduce)", scope, onChange)
    : mode === "always";
}
