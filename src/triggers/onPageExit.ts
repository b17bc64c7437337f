import { tell } from "../context/Roster";
import { startFrames, stopFrames } from "../sdk/clock";
import { selector } from "../sdk/config/targets";
import { defineTrigger, type TriggerOptions } from "../sdk/defineTrigger";
import type { Player } from "../sdk/playback/Player";

export interface PageExitOptions {
  /** A selector, or several: only links that match it, or lie within a match, play the exit. Default: every link. */
  include?: string | readonly string[];
  /** A selector, or several: such links are followed at once. Default: none. */
  exclude?: string | readonly string[];
}

/** The longest that a link waits for the exit, and then that the exit shows on a page that has not gone. */
const PATIENCE_MS = 3000;

/** The exit under way. All timelines share it, so that the link waits for each and is followed once. */
let exit: { click: Event; link: HTMLAnchorElement; players: Set<Player> } | undefined;
let deadline: ReturnType<typeof setTimeout> | undefined;
/** Told when the exit has ended. */
const waiting = new Set<() => void>();

/** Whether the browser would answer this click by loading another page into this window. */
function leavesPage(event: MouseEvent, link: HTMLAnchorElement): boolean {
  if (event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return false;
  const target = link.target || document.querySelector<HTMLBaseElement>("base[target]")?.target;
  if (link.hasAttribute("download") || link.isContentEditable || !/^(_self)?$/i.test(target ?? ""))
    return false;
  const [page, hash] = link.href.split("#");
  return /^(https?|file):/.test(page!) && (hash === undefined || page !== location.href.split("#")[0]);
}

function endExit(): void {
  stopFrames(followWhenDone);
  clearTimeout(deadline);
  exit = undefined;
  tell(waiting);
  waiting.clear();
}

function followLink(): void {
  const { href, target, rel, referrerPolicy, ping } = exit!.link;
  endExit();
  // A link outside the document keeps the terms of the real one, and the app does not hear a second click.
  Object.assign(document.createElement("a"), { href, target, rel, referrerPolicy, ping }).click();
}

function followWhenDone(): void {
  if (![...exit!.players].some((player) => player.isActive())) followLink();
}

/** Plays before an ordinary link is followed. */
export const onPageExit = /* @__PURE__ */ defineTrigger<"onPageExit", PageExitOptions>({
  name: "onPageExit",
  each: false,
  options: { include: selector, exclude: selector },
  attach({ elements, player, scope, reducedMotion }, options: PageExitOptions & TriggerOptions) {
    if (reducedMotion) return;
    const { include, exclude, target } = options;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // The answer may be a download, or the visitor may stop the loading.
    const showPageLater = (): void => {
      if (!scope.disposed) timer = setTimeout(() => player.reverse(), PATIENCE_MS);
    };

    // On the window it comes after the app's router, which takes its own links by preventing the default.
    scope.listen(window, "click", (event) => {
      const path = event.composedPath() as HTMLElement[];
      const link = path.find((node) => node instanceof HTMLAnchorElement);
      if (!link || (event.defaultPrevented && event !== exit?.click) || !leavesPage(event, link)) return;
      const isWithin = (area: typeof include): boolean => path.some((node) => node.matches?.(String(area)));
      const isWatched = !target || elements.some((element) => path.includes(element));
      if (!isWatched || (include && !isWithin(include)) || (exclude && isWithin(exclude))) {
        // The browser follows this link now, and an earlier one must not overtake it.
        if (event !== exit?.click) endExit();
        return;
      }
      event.preventDefault();
      if (!exit) deadline = setTimeout(followLink, PATIENCE_MS);
      exit = { click: event, link, players: (exit?.players ?? new Set<Player>()).add(player) };
      clearTimeout(timer);
      waiting.add(showPageLater);
      player.play();
      startFrames(followWhenDone);
    });
    scope.listen(window, "pageshow", ({ persisted }) => {
      if (!persisted) return;
      clearTimeout(timer);
      player.reset();
    });
    return () => {
      clearTimeout(timer);
      exit?.players.delete(player);
    };
  },
});
