import { execFile } from "node:child_process";

/** Runs a program to its end and gives its output. Rejects, with that output, if it fails. */
export function run(command, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === "npm" && process.platform === "win32";
  return new Promise((resolve, reject) => {
    execFile(command, args, { shell, ...options }, (error, stdout) => {
      if (!error) return resolve(stdout.trim());
      reject(new Error(`${error.killed ? "Did not exit by itself. " : ""}${error.message}${stdout}`));
    });
  });
}
