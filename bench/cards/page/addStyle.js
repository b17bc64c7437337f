/**
 * Parses a stylesheet now and returns a function that switches it on. A library that hides cards with CSS
 * calls that during set-up, so that hiding is timed for it as it is for those that hide with script.
 */
export function addStyle(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return () => document.adoptedStyleSheets.push(sheet);
}
