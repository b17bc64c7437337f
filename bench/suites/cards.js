import { drawChart } from "../cards/drawChart.js";
import { LIBRARIES } from "../cards/scenarios.js";

export { measure } from "../cards/measure.js";
export { profile } from "../cards/profile.js";
export { report } from "../cards/report.js";

export const charts = (results) => [
  {
    file: "performance.svg",
    description: "A bar chart of the times for 1,000 cards, which the tables below repeat",
    svg: drawChart(results),
  },
];

export const hasFailed = ({ cells }) =>
  cells.some((cell) => cell.status === "failed" && LIBRARIES[cell.library].role !== "peer");
