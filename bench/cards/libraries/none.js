/** The floor: what the browser and the harness cost on the same page with nothing animated. */
export function scroll() {}

export function load() {}
