import { preset } from "cuelight/core";
import { MARK } from "./attributes";
import { checkStyles } from "./checkStyles";
import { camelCase, readValue } from "./readValue";

type Options = Record<string, unknown>;

/** What an element's attributes ask for. */
export interface Markup {
  /** The trigger's name in lower case, without `on` and hyphens. */
  trigger: string;
  /** The config's keys and the trigger's options, which only the plug-ins can tell apart. */
  options: Options;
  name?: string;
  /** The selector of the elements inside that are animated in place of the marked one. */
  children?: string;
  /** It only reveals its element, once, on coming into view. */
  plain: boolean;
}

/** Options that are objects, which `data-motion-<option>-<key>` fills in. */
const GROUP = /^(from|to|set|stagger|repeat|count|roll|typing|video|image-sequence|events)-(.+)/;
/** The key that a group's own attribute stands for, once the group has others. */
const MAIN_KEY: Record<string, string> = {
  stagger: "each",
  repeat: "times",
  count: "to",
  roll: "to",
  typing: "text",
  imageSequence: "urls",
};
const TIMING = /^(duration|delay|ease|stagger|media|threshold|rootMargin|skipInitial|adaptive)$/;
const MOTION = /^(preset|from|to|set|keyframes|count|roll|typing|video|imageSequence)$/;

function isPreset(name: string): boolean {
  try {
    return !!preset.check(name, "preset", []);
  } catch {
    return false;
  }
}

/** Spaces part `fade-up pulse`, but not `fade up`. */
function presetNames(text: string): string[] {
  const names = text.split(/[,;]/).filter((part) => part.trim());
  return names.flatMap((name) => {
    const words = name.trim().split(/\s+/);
    return words[1] && !isPreset(name) && words.every(isPreset) ? words : name.trim();
  });
}

/** `count="500"` stands for `{ to: 500 }`, and a bare `count` for `{}`. */
const asGroup = (key: string, value: unknown = true): unknown =>
  value === true ? {} : value?.constructor === Object ? value : { [MAIN_KEY[key] ?? key]: value };

/** The attributes are sorted, so a group's own comes before its keys. */
function readOptions(attributes: [string, string][]): Options {
  const options = new Map<string, unknown>();
  for (const [attribute, text] of attributes) {
    const option = attribute.slice(MARK.length + 1);
    const [, group = option, inner] = GROUP.exec(option) ?? [];
    const key = camelCase(group);
    if (inner) {
      const [own, innerKey] = [options.get(key), camelCase(inner)];
      if (own !== false)
        options.set(key, { ...(asGroup(key, own) as object), [innerKey]: readValue(text, innerKey) });
    } else if (/^(|on|name|timeline)$/.test(key)) {
      options.set(key, text.trim());
    } else {
      const value = readValue(text, key, /^(from|to|set)$/.test(key));
      // An effect takes `true` or an object, and no value by itself.
      options.set(key, MOTION.test(key) && key in MAIN_KEY && value !== false ? asGroup(key, value) : value);
    }
  }
  return Object.fromEntries(options);
}

/** Throws a `MotionError` for what is wrong at a glance. The rest is checked when the timeline is made. */
export function readMarkup(attributes: [string, string][]): Markup {
  const {
    "": presets,
    on,
    name,
    children,
    distance,
    scale,
    angle,
    blur,
    ...options
  } = readOptions(attributes);
  checkStyles(options);
  const keys = Object.keys(options);
  // JSX writes a bare attribute as "true".
  const names = presetNames((presets as string).replace(/^true$/i, ""));
  if (!names[0] && !keys.some((key) => MOTION.test(key))) names.push("fade");
  if (names[0]) options.preset = names.map((one) => ({ name: one, distance, scale, angle, blur }));

  const typed = (on as string | undefined)?.toLowerCase().replace(/^on|[\s_-]/g, "");
  const trigger = typed === "load" ? "pageload" : typed || "inview";
  if (trigger === "gesture" && !names[0] && distance !== undefined) options.distance = distance;
  // One element has nothing to stagger but its children, unless it is split.
  const inner = children ?? (options.stagger !== undefined && !options.split);
  const simple = trigger === "inview" && !name && !inner && keys.every((key) => TIMING.test(key));
  const config = simple ? preset.check(options.preset as never, "preset", []) : {};
  return {
    trigger,
    options,
    name: name as string | undefined,
    children: inner === true ? ":scope > *" : inner ? String(inner) : undefined,
    plain: config.from?.opacity === 0 && !config.repeat && !Object.keys(config.to ?? {})[0],
  };
}
