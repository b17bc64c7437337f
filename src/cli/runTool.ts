import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { CliError } from "./CliError";

const INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "brew install ffmpeg",
  win32: "winget install Gyan.FFmpeg",
};

interface Run {
  signal: AbortSignal;
  cwd?: string;
  /** Gets standard output, line by line. */
  onLine(line: string): void;
}

/** Runs a tool from PATH, with no shell, and waits until it is gone. Resolves to its last complaints, if any. */
export function runTool(
  tool: "ffmpeg" | "ffprobe",
  args: string[],
  { signal, cwd, onLine }: Run,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, ["-v", "error", ...args], {
      cwd,
      signal,
      killSignal: "SIGKILL",
      stdio: ["ignore", "pipe", "pipe"],
    });
    let complaints: string[] = [];
    let failure: NodeJS.ErrnoException | undefined;
    createInterface(child.stdout).on("line", onLine);
    createInterface(child.stderr).on("line", (line) => (complaints = [...complaints.slice(-3), `  ${line}`]));
    child.on("error", (error) => (failure = error));
    child.on("close", (code) => {
      if (failure?.code === "ENOENT") {
        const install = INSTALL[process.platform] ?? "sudo apt install ffmpeg";
        reject(
          new CliError(`${tool} was not found on PATH. Install it, then run this again:\n\n  ${install}`),
        );
      } else if (failure) reject(failure);
      else if (code !== 0) reject(new CliError([`${tool} failed.`, ...complaints].join("\n")));
      else resolve(complaints.join("\n"));
    });
  });
}

/** With this prefix ffmpeg takes no name for an option or a protocol. */
export const asFile = (absolutePath: string): string => `file:${absolutePath}`;
