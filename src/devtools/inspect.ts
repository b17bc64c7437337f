import { Overlay } from "./Overlay";
import { Panel } from "./Panel";
import { STYLES } from "./styles";

/** The panel asks, rather than being told, so that the core carries nothing for it. */
const POLL_MS = 100;

/** Using the panel must not look to the app like a click outside its menu, or like one of its shortcuts. */
const CONTAINED_EVENTS = ["click", "pointerdown", "mousedown", "touchstart", "keydown", "keyup", "input"];

let closeOpenPanel: (() => void) | undefined;

function createHost(...content: Element[]): HTMLElement {
  const host = document.createElement("cuelight-inspector");
  // In a shadow root, nothing that the panel does looks like a change of the page's layout.
  const root = host.attachShadow({ mode: "open" });
  // A strict Content-Security-Policy forbids a style element, but not a constructed sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(...content);
  host.setAttribute("data-lenis-prevent", "");
  for (const type of CONTAINED_EVENTS)
    host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  return host;
}

/**
 * Opens a panel that lists the live timelines, highlights their elements, and plays and scrubs them.
 * Returns a function that closes it. A page has one panel, however often this is called; a server has none.
 */
export function inspect(): () => void {
  if (typeof document === "undefined") return () => {};
  if (closeOpenPanel) return closeOpenPanel;

  const close = (): void => {
    if (closeOpenPanel !== close) return;
    closeOpenPanel = undefined;
    clearInterval(timer);
    host.remove();
    overlay.show(undefined);
  };
  const overlay = new Overlay();
  const panel = new Panel((timeline) => overlay.show(timeline), close);
  const host = createHost(overlay.element, panel.element);
  const timer = setInterval(() => panel.update(), POLL_MS);
  // Not at once: reading a timeline sets it up, and the caller may still be chaining its triggers.
  queueMicrotask(() => panel.update());
  // Beside the body, which routers replace and apps transform.
  document.documentElement.append(host);
  return (closeOpenPanel = close);
}
