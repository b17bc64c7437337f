/** Puts each section's Markdown between `<!-- bench:name -->` and `<!-- /bench:name -->` in a page. */
export function replaceSections(page, sections) {
  return Object.entries(sections).reduce((text, [name, markdown]) => {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
    const start = text.indexOf(open);
    const end = text.indexOf(close, start);
    if (start < 0 || end < 0)
      throw new Error(`The page has no place for "${name}". Add ${open} and ${close}.`);
    return `${text.slice(0, start)}${open}\n\n${markdown}\n\n${text.slice(end)}`;
  }, page);
}
