import { LIBRARIES, SCENARIOS, SIZES } from "./scenarios.js";

function choose(flag, wanted, known) {
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`Unknown --${flag} "${unknown}". Choose from: ${known.join(", ")}.`);
  return known.filter((name) => !wanted || wanted.includes(name));
}

/** What to run, smallest page first. Scenarios in which a library runs the very same code share one job. */
export function listJobs(options) {
  const scenarios = choose("scenario", options.scenario, Object.keys(SCENARIOS));
  const libraries = choose("library", options.library, Object.keys(LIBRARIES));
  const jobs = new Map();

  for (const size of [...new Set(options.size ?? SIZES)].sort((a, b) => a - b)) {
    if (size < SIZES[0]) throw new Error(`--size must be at least ${SIZES[0]}, or the page ends too soon.`);
    for (const scenario of scenarios) {
      const { behaviour, setups } = SCENARIOS[scenario];
      for (const library of libraries.filter((name) => name in setups)) {
        const { module, role } = LIBRARIES[library];
        const setup = setups[library];
        const key = `${size} ${library} ${setup}`;
        const animates = role !== "floor";
        if (!jobs.has(key))
          jobs.set(key, { size, library, module, setup, behaviour, animates, scenarios: [] });
        jobs.get(key).scenarios.push(scenario);
      }
    }
  }
  if (jobs.size === 0) throw new Error("None of those libraries takes part in those scenarios.");
  return [...jobs.values()];
}
