// These run in the page.

/** Collects in `window.shifts` every layout shift that no input explains. */
export function recordShifts() {
  window.shifts = [];
  new PerformanceObserver((list) => {
    for (const { value, hadRecentInput, sources } of list.getEntries()) {
      const moved = sources.map(({ node }) => `${node?.nodeName}.${node?.className}`);
      if (!hadRecentInput) window.shifts.push(`${value} at ${scrollY}: ${moved}`);
    }
  }).observe({ type: "layout-shift", buffered: true });
}

/** Scrolls to the end, half a screen at a time. Gives the most that the page overflowed sideways. */
export async function scrollThrough() {
  const root = document.documentElement;
  let overflow = 0;
  for (let top = 0; top < root.scrollHeight; top += innerHeight / 2) {
    scrollTo({ top, behavior: "instant" });
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    overflow = Math.max(overflow, root.scrollWidth - root.clientWidth);
  }
  return overflow;
}

/** The texts that are faded, hidden or still behind their mask, outside of what `except` matches. */
export function findHiddenText(except) {
  const hidden = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (!data.trim() || parentElement.closest(except) || !parentElement.getClientRects().length) continue;
    let shows = getComputedStyle(parentElement).visibility === "visible";
    for (let element = parentElement; element; element = element.parentElement) {
      const { opacity, transform } = getComputedStyle(element);
      const isPiece = /^cuelight-(line|word|char)$/.test(element.localName);
      if (opacity < 1 || (isPiece && !new DOMMatrix(transform).isIdentity)) shows = false;
    }
    if (!shows) hidden.push(data.trim());
  }
  return hidden;
}
