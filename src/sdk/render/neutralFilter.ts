/** The filter functions that change nothing at 1, not at 0. */
const FACTOR = /ness|contrast|saturate|opacity/;

/** `filter` with amounts that change nothing. GSAP would count every one up from 0, and so from black. */
export const neutralFilter = (filter: string): string =>
  FACTOR.test(filter)
    ? filter.replace(
        /(\w*[( ,])-?[\d.]+(%?)/g,
        (_, lead: string, percent: string) => lead + (FACTOR.test(lead) ? (percent ? 100 : 1) : 0) + percent,
      )
    : "none";
