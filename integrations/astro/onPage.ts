import { Motion, type Context } from "cuelight";

export interface OnPageOptions {
  /** A component's selector: the set-up runs once for each match, with selectors resolving in it. Default: once a page. */
  scope?: string;
}

/** What the client router sends before it replaces the page. */
type BeforeSwap = Event & { swap(): void };

/**
 * Runs `setup` once on this page and on each that the client router brings in, and reverts what it made
 * before the swap. Returns a function that reverts it for good.
 */
export function onPage(
  setup: (context: Context, element: HTMLElement) => unknown,
  { scope }: OnPageOptions = {},
): () => void {
  if (typeof document === "undefined") return () => {};
  let contexts: Context[] | undefined;

  const start = (): void => {
    if (contexts || signal.aborted) return;
    contexts = [];
    for (const element of scope
      ? document.querySelectorAll<HTMLElement>(scope)
      : [document.documentElement]) {
      try {
        contexts.push(Motion.context((context) => setup(context, element), scope ? element : document));
      } catch (error) {
        // Thrown from within the swap, it would end the navigation.
        reportError(error);
      }
    }
  };
  const stop = (): void => {
    contexts?.reverse().forEach((context) => context.revert());
    contexts = undefined;
  };
  const beforeSwap = (event: Event): void => {
    stop();
    const { swap } = event as BeforeSwap;
    // The router restores the scroll position before `astro:after-swap`, and by then pins must have made their room.
    (event as BeforeSwap).swap = () => {
      swap.call(event);
      start();
    };
  };

  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener("astro:before-swap", beforeSwap, { signal });
  // For when a later listener has put its own swap in place of ours.
  document.addEventListener("astro:after-swap", start, { signal });
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start, { signal });
  else start();
  return () => {
    listening.abort();
    stop();
  };
}
