import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { CliError } from "./CliError";

/** The most that `imageSequence` takes. */
export const MOST_FRAMES = 10_000;

export type Format = "webp" | "jpg" | "png";

/** What the user asked `cuelight frames` for. Times are seconds. */
export interface Request {
  video: string;
  folder: string;
  frames?: number;
  fps?: number;
  /** Widest first. */
  widths: number[];
  format: Format;
  quality: number;
  start: number;
  end: number;
  force: boolean;
}

const OPTIONS = {
  frames: { type: "string" },
  fps: { type: "string" },
  widths: { type: "string", multiple: true },
  format: { type: "string", default: "webp" },
  quality: { type: "string", default: "80" },
  start: { type: "string", default: "0" },
  end: { type: "string" },
  force: { type: "boolean", short: "f", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function refuse(flag: string, expected: string, text: string): never {
  throw new CliError(`--${flag} must be ${expected}, not "${text}".`);
}

/** NaN unless `text` is a plain number, perhaps with a decimal comma. */
const decimal = (text: string): number => (/^\d*[.,]?\d+$/.test(text.trim()) ? +text.replace(",", ".") : NaN);

function whole(flag: string, text: string, most: number, unit = ""): number {
  const [, digits] = new RegExp(`^(\\d+)\\s*(${unit})?$`, "i").exec(text.trim()) ?? [];
  const value = Number(digits);
  return value >= 1 && value <= most ? value : refuse(flag, `a whole number from 1 to ${most}`, text);
}

function time(flag: string, text: string): number {
  const [, clock, unit] = /^(.*?)(m?s)?$/is.exec(text.trim())!;
  const total = clock!.split(":").reduce((sum, part) => sum * 60 + decimal(part), 0);
  if (Number.isNaN(total)) refuse(flag, "a time such as 1.5, 1500ms or 0:01.5", text);
  return unit?.toLowerCase() === "ms" ? total / 1000 : total;
}

function widths(lists = ["1920"]): number[] {
  const text = lists.join();
  const found = new Set(
    text.match(/[^,;\s]+(\s*px)?/gi)?.map((width) => whole("widths", width, 16_383, "px")),
  );
  if (!found.size || found.size > 3) refuse("widths", "one, two or three widths", text);
  return [...found].sort((a, b) => b - a);
}

function format(text: string): Format {
  const name = text.trim().toLowerCase().replace(/^\./, "").replace("jpeg", "jpg");
  return name === "webp" || name === "jpg" || name === "png"
    ? name
    : refuse("format", "webp, jpg or png", text);
}

/** Lets a name that starts with a dash pass for the path it is, and a negative value reach its check. */
function untangle(args: string[]): string[] {
  const takesValue = (arg = ""): boolean =>
    Object.entries(OPTIONS).some(([name, { type }]) => arg === `--${name}` && type === "string");
  return args.flatMap((arg, index) => {
    if (args.slice(0, index).includes("--")) return arg;
    if (takesValue(arg) && /^-[\d.]/.test(args[index + 1] ?? "")) return `${arg}=${args[index + 1]}`;
    if (takesValue(args[index - 1])) return /^-[\d.]/.test(arg) ? [] : arg;
    const isPath = /^-[^-]./.test(arg) || (/^--.*\./.test(arg) && existsSync(arg));
    return isPath ? `./${arg}` : arg;
  });
}

function parse(args: string[]) {
  try {
    return parseArgs({ args: untangle(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s/);
    throw new CliError(`${problem}. The options are --${Object.keys(OPTIONS).join(", --")}.`);
  }
}

/** What a command line asks for. Throws a `CliError` that names the mistake. */
export function readArguments(args: string[]): Request | "help" | "version" {
  const { values, positionals } = parse(args);
  const [command, video, folder, extra] = positionals;
  if (values.version) return "version";
  if (values.help || !command || command === "help") return "help";
  if (command !== "frames") throw new CliError(`There is no command "${command}". Did you mean "frames"?`);
  if (!video || !folder) throw new CliError("Name a video and a folder: cuelight frames <video> <folder>");
  if (extra) throw new CliError(`"${extra}" is one argument too many. Put a name with spaces in quotes.`);
  if (values.frames !== undefined && values.fps !== undefined) {
    throw new CliError("Give --frames or --fps, not both.");
  }
  const start = time("start", values.start);
  const end = values.end === undefined ? Infinity : time("end", values.end);
  if (end <= start) throw new CliError(`--end (${end} s) must come after --start (${start} s).`);
  return {
    video,
    folder,
    frames: values.frames === undefined ? undefined : whole("frames", values.frames, MOST_FRAMES),
    fps:
      values.fps === undefined
        ? undefined
        : decimal(values.fps.replace(/fps\s*$/i, "")) || refuse("fps", "a number above 0", values.fps),
    widths: widths(values.widths),
    format: format(values.format),
    quality: whole("quality", values.quality, 100, "%"),
    start,
    end,
    force: values.force,
  };
}
