import { startServer } from "../../tests/support/startServer.js";
import { bundle } from "../lib/bundle.js";
import { number, reasonOf, table } from "../lib/format.js";
import { median } from "../lib/median.js";
import { withPage } from "../lib/withPage.js";
import { drawFrames } from "../sequence/drawFrames.js";
import { longestTask } from "../sequence/longestTask.js";

const FRAMES = 300;
const STEPS = 150;
const BUDGET = 256e6;
const NETWORK = { offline: false, latency: 40, downloadThroughput: 20e6 / 8, uploadThroughput: 5e6 / 8 };

const PLAYERS = {
  cuelight: "Cuelight",
  cuelightWithoutCors: "Cuelight, `cors: false`",
  bitmaps: "Preload all as bitmaps",
  images: "Preload all as `<img>`",
};

const PAGE = `<!doctype html><body style="margin:0;height:calc(100vh + 3000px)">
  <canvas style="position:fixed;width:100%;height:100%"></canvas>`;

const SCRIPT = `
  import { players } from "./sequence/players.js";
  import { playOnce } from "./sequence/playOnce.js";
  window.play = (name, ...rest) => playOnce(players[name], ...rest);`;

function runOnce(browser, pageUrl, player, urls) {
  return withPage(
    browser,
    { limit: 180, viewport: { width: 1280, height: 720 } },
    async ({ page, cdp, between }) => {
      await page.goto(pageUrl);
      await page.addScriptTag({ content: await bundle(SCRIPT) });
      await cdp.send("Network.enable");
      await cdp.send("Network.emulateNetworkConditions", NETWORK);
      await browser.startTracing(page, { categories: ["toplevel", "devtools.timeline"] });
      let figures, trace;
      try {
        figures = await page.evaluate((args) => window.play(...args), [player, urls, STEPS]);
      } finally {
        trace = JSON.parse(await browser.stopTracing());
      }
      const { cpu } = await between("back", "end");
      return { ...figures, cpuAStep: cpu / STEPS, longestTask: longestTask(trace, "down", "end") };
    },
  );
}

export async function measure({ browser, options, log }) {
  log("drawing frames");
  const images = await drawFrames(browser);
  const files = Array.from({ length: FRAMES }, (_, index) => images[index % images.length]);
  const rows = Object.keys(PLAYERS).map((player) => ({ player, runs: [] }));
  const server = await startServer();
  try {
    const urls = files.map((file, index) => server.serve(`/spin/${index}.jpg`, file));
    const pageUrl = server.serve("/spin.html", PAGE);
    for (let round = 0; round < (options.runs ?? 1); round++) {
      for (const row of rows) {
        log(row.player);
        try {
          row.runs.push(await runOnce(browser, pageUrl, row.player, urls));
        } catch (error) {
          log(`${row.player}: failed: ${(row.reason = reasonOf(error))}`);
        }
      }
    }
  } finally {
    server.close();
  }
  return { bytes: files.reduce((sum, file) => sum + file.length, 0), rows };
}

const figure = ({ runs, reason }, name) => (reason ? NaN : median(runs.map((run) => run[name])));

function targets([cuelight, , ...baselines]) {
  const fastest = Math.min(
    ...baselines.filter((row) => !row.reason).map((row) => figure(row, "scrubbableAfter")),
  );
  const share = figure(cuelight, "scrubbableAfter") / fastest;
  const [peak, longTasks] = ["peakBytes", "longTasks"].map((name) => figure(cuelight, name));
  return [
    [
      "Time until scrubbable, at most 0.2 of the faster baseline's",
      number(share, 2),
      share > 0 && share <= 0.2,
    ],
    ["Decoded frames within the budget of 256 MB", number(peak / 1e6), peak <= BUDGET],
    ["No long task while scrubbing", number(longTasks), longTasks === 0],
  ].map(([target, measured, isMet]) => [target, measured, isMet ? "met" : "missed"]);
}

export function report({ bytes, rows }) {
  const cells = (row) => [
    number(figure(row, "scrubbableAfter") / 1000, 2),
    number(figure(row, "loadedAfter") / 1000, 2),
    row.player === "images" ? "up to the browser" : number(figure(row, "peakBytes") / 1e6),
    number(figure(row, "longTasks")),
    number(figure(row, "longestTask")),
    number(figure(row, "cpuAStep"), 1),
    number(figure(row, "draws")),
  ];
  const columns = [
    "Scrubbable, s",
    "All in, s",
    "Peak decoded, MB",
    "Long tasks",
    "Longest task, CPU ms",
    "CPU a step, ms",
    `Draws in ${STEPS} steps`,
  ];
  return {
    sequence: table(
      [`${FRAMES} frames, ${number(bytes / 1e6, 1)} MB`, ...columns],
      rows.map((row) => [PLAYERS[row.player], ...(row.reason ? columns.map(() => "failed") : cells(row))]),
    ),
    "sequence-targets": table(["Target", "Measured", ""], targets(rows)),
  };
}

export const hasFailed = ({ rows }) =>
  rows.some(({ player, reason }) => reason && player.startsWith("cuelight"));
