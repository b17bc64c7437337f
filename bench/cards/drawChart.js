import { number } from "../lib/format.js";
import { LIBRARIES, MAIN_SIZE, SCENARIOS } from "./scenarios.js";

const WIDTH = 760;
const MARGIN = 20;
const BARS_LEFT = 170;
const BARS_WIDTH = 460;
const ROW = 22;
const BAR = 14;

// The chart brings its own background, so it stays readable when a site's theme is not the system's.
const STYLES = `
    svg { font: 13px system-ui, sans-serif; --paper: #fff; --ink: #1f2328; --ours: #0969da; --other: #6e7781 }
    @media (prefers-color-scheme: dark) {
      svg { --paper: #0d1117; --ink: #e6edf3; --ours: #58a6ff; --other: #9198a1 }
    }
    text { fill: var(--ink); dominant-baseline: central }
    rect { fill: var(--other) }
    .paper { fill: var(--paper) }
    .ours rect { fill: var(--ours) }
    .total { opacity: 0.4 }
    .heading, .ours text { font-weight: 600 }`;

function drawRow(cell, y, scale) {
  const { label, role } = LIBRARIES[cell.library];
  const isMeasured = cell.status === "ok";
  const length = (ms) => Math.max(1, Math.round(ms * scale));
  const bar = (figure) =>
    `<rect class="${figure}" x="${BARS_LEFT}" y="${y - BAR / 2}" width="${length(cell[figure])}" height="${BAR}"/>`;
  const figures = isMeasured
    ? `${bar("total")}${bar("setup")}<text x="${BARS_LEFT + length(cell.total) + 8}" y="${y}">${number(cell.setup)} / ${number(cell.total)}</text>`
    : `<text x="${BARS_LEFT}" y="${y}">${cell.status}</text>`;
  return `<g class="${role}"><text x="${BARS_LEFT - 10}" y="${y}" text-anchor="end">${label}</text>${figures}</g>`;
}

/** The times at the main size as an SVG bar chart, on one linear scale. */
export function drawChart({ cells }) {
  const shown = cells.filter((cell) => cell.size === MAIN_SIZE);
  const scale = BARS_WIDTH / Math.max(1, ...shown.map((cell) => cell.total ?? 0));
  const title = `Main-thread CPU time for ${number(MAIN_SIZE)} cards, in ms`;
  let y = MARGIN + ROW / 2;
  const parts = [
    `<text class="heading" x="${MARGIN}" y="${y}" font-size="16">${title}</text>`,
    `<text x="${MARGIN}" y="${(y += ROW)}">Solid: set-up. Whole bar: set-up plus scrolling, or playing on page load. Shorter is better.</text>`,
  ];
  for (const [scenario, { label, setups }] of Object.entries(SCENARIOS)) {
    parts.push(`<text class="heading" x="${MARGIN}" y="${(y += ROW * 1.5)}">${label}</text>`);
    for (const library of Object.keys(setups)) {
      const cell = shown.find((cell) => cell.scenario === scenario && cell.library === library);
      parts.push(drawRow(cell, (y += ROW), scale));
    }
  }
  const height = y + ROW / 2 + MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>${title}</title>
  <style>${STYLES}
  </style>
  <rect class="paper" width="${WIDTH}" height="${height}" rx="8"/>
  ${parts.join("\n  ")}
</svg>
`;
}
