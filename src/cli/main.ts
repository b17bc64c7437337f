#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { CliError } from "./CliError";
import { HELP } from "./help";
import { makeFrames } from "./makeFrames";
import { readArguments } from "./readArguments";

const interruption = new AbortController();

// Not left to end the process, which has a draft to delete first.
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}

async function run(args: string[]): Promise<string> {
  const request = readArguments(args);
  if (request === "help") return HELP;
  if (request !== "version") return makeFrames(request, interruption.signal);
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  const { aborted, reason } = interruption.signal;
  // A refusal by the system, such as a full disk, explains itself too.
  const isExpected = error instanceof CliError || (error instanceof Error && "syscall" in error);
  if (!aborted && !isExpected) throw error;
  console.error(`cuelight: ${aborted ? "Stopped. Nothing was written." : (error as Error).message}`);
  process.exitCode = aborted ? reason : 1;
}
