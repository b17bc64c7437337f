// Pieces of test pages.

/** Empty room, `height` px tall. */
export const gap = (height, id = "") => `<div ${id && `id="${id}"`} style="height:${height}px"></div>`;

/** A 100 px square, with any further styles. */
export const square = (id, style = "") =>
  `<div id="${id}" class="box" style="width:100px;height:100px;background:teal;${style}">${id}</div>`;

/** `count` cards, 200 px tall, in a grid of four columns. */
export const cards = (count) =>
  `<style>.grid{display:grid;grid-template-columns:repeat(4,1fr)}.card{height:200px;background:teal}</style>` +
  `<div class="grid">${'<div class="card"></div>'.repeat(count)}</div>`;
