import { number, table } from "../lib/format.js";
import { judgeTargets } from "./judgeTargets.js";
import { LIBRARIES, SCENARIOS } from "./scenarios.js";

const unique = (values) => [...new Set(values)];
const inOrder = (labelled, cells, key) =>
  Object.keys(labelled).filter((name) => cells.some((cell) => cell[key] === name));

function times(cell) {
  if (!cell) return "";
  return cell.status === "ok" ? `${number(cell.setup)} / ${number(cell.total)}` : cell.status;
}

/** How many runs stand behind the figures, and how far apart they lay. */
function describeRuns(cells) {
  const measured = cells.filter((cell) => cell.status === "ok");
  const counts = unique(measured.map((cell) => cell.runs)).sort((a, b) => a - b);
  const spreads = measured
    .filter((cell) => cell.runs > 1)
    .map(({ samples, total }) => (Math.max(...samples.total) - Math.min(...samples.total)) / total);
  const spread = spreads.length
    ? ` Widest range of a total: ${number(Math.max(...spreads) * 100)}% of its median.`
    : "";
  return counts.length ? `Runs a figure: ${counts.join(" or ")}.${spread}` : "";
}

function timesOfSize(cells) {
  const scenarios = inOrder(SCENARIOS, cells, "scenario");
  const rows = inOrder(LIBRARIES, cells, "library").map((library) => [
    LIBRARIES[library].label,
    ...scenarios.map((scenario) =>
      times(cells.find((cell) => cell.scenario === scenario && cell.library === library)),
    ),
  ]);
  const notes = cells
    .filter((cell) => cell.status !== "ok")
    .map((cell) => `- ${SCENARIOS[cell.scenario].label}, ${LIBRARIES[cell.library].label}: ${cell.reason}.`);
  const header = [
    `${number(cells[0].size)} cards, ms`,
    ...scenarios.map((scenario) => SCENARIOS[scenario].label),
  ];
  return [table(header, rows), describeRuns(cells), notes.join("\n")].filter(Boolean).join("\n\n");
}

const DETAILS = [
  ["Forced layouts", "forcedLayouts", 0],
  ["Forced styles", "forcedStyles", 0],
  ["Script a frame, ms", "scriptPerFrame", 2],
  ["Heap a card, B", "heapPerCard", 0],
  ["Teardown, ms", "teardown", 0],
];

function detailsOfSize(cells) {
  const rows = cells
    .map((cell) => [
      `${SCENARIOS[cell.scenario].label}, ${LIBRARIES[cell.library].label}`,
      ...DETAILS.map(([, figure, decimals]) => (figure in cell ? number(cell[figure], decimals) : "")),
    ])
    .filter((row) => row.slice(1).some(Boolean));
  return rows.length
    ? table([`${number(cells[0].size)} cards`, ...DETAILS.map(([title]) => title)], rows)
    : "";
}

function targets(cells) {
  const judged = judgeTargets(cells);
  const scenarios = unique(judged.map((target) => target.scenario));
  const describe = ({ value, limit, against, verdict }) => {
    if (value === undefined) return verdict;
    const measured = `${number(value, Number.isInteger(value) ? 0 : 2)}${against ? ` of ${against}` : ""}`;
    return `${measured} (≤ ${limit}): ${verdict === "met" ? verdict : `**${verdict}**`}`;
  };
  const rows = unique(judged.map((target) => target.name)).map((name) => [
    name,
    ...judged.filter((target) => target.name === name).map(describe),
  ]);
  return table(["Target", ...scenarios.map((scenario) => SCENARIOS[scenario].label)], rows);
}

export function report({ cells }) {
  const bySize = unique(cells.map((cell) => cell.size))
    .sort((a, b) => a - b)
    .map((size) => cells.filter((cell) => cell.size === size));
  return {
    times: bySize.map(timesOfSize).join("\n\n"),
    details: bySize.map(detailsOfSize).filter(Boolean).join("\n\n"),
    targets: targets(cells),
  };
}
