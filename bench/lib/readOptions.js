import { parseArgs } from "node:util";

export const USAGE = `Usage: npm run bench -- [options]     Lists take commas.

  --suite <list>      Files of bench/suites. Default: all, or cards if it is filtered or profiled
  --scenario <list>   reveal, scrub, separate, load
  --library <list>    cuelight, cuelight-in-view, gsap, gsap-batch, motion, anime, aos, none
  --size <list>       Numbers of cards. Default: 100,1000,10000
  --runs <count>      Runs a figure. Default: 3 where a target rests on it, else 1
  --limit <seconds>   Skip a peer whose run takes longer by the clock. Default: 12
  --profile           Write a CPU profile and a trace, and print where the time goes. Default: cuelight, 1000
  --write             Store the figures in bench/results.json and in docs/`;

const FILTERS = ["scenario", "library", "size"];

function count(flag, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes whole numbers above 0, not "${text}".`);
  return Number(text);
}

export function readOptions(args) {
  const list = { type: "string", multiple: true };
  const { values } = parseArgs({
    args,
    options: {
      suite: list,
      scenario: list,
      library: list,
      size: list,
      runs: { type: "string" },
      limit: { type: "string", default: "12" },
      profile: { type: "boolean" },
      write: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  const names = (flag) =>
    values[flag]?.flatMap((text) => text.split(",")).map((name) => name.trim().toLowerCase());
  const partial = [...FILTERS, "profile"].find((flag) => values[flag]);
  if (values.write && partial)
    throw new Error(`--write stores whole suites, so it does not go with --${partial}.`);

  return {
    ...values,
    suite: names("suite") ?? (partial ? ["cards"] : undefined),
    scenario: names("scenario"),
    library: names("library"),
    size: names("size")?.map((text) => count("size", text)),
    runs: values.runs === undefined ? undefined : count("runs", values.runs),
    limit: count("limit", values.limit),
  };
}
