import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "..");

/** A folder of `src/` may import itself and folders of a lower rank. */
const RANKS = { context: 0, presets: 0, registry: 1, sdk: 2, scroll: 3, triggers: 4, effects: 4 };

/** These stand on the public API, as a user's code does. */
const CONSUMERS = ["scenes", "markup", "devtools", "cli", "integrations"];

const SCROLL_LIBRARY = /^(lenis($|\/)|gsap\/(ScrollTrigger|all)\b)/;

/** The layer a path lies in. Files directly in `src/` assemble the layers and belong to none. */
function layerOf(file) {
  const [top, folder, ...rest] = path.relative(ROOT, file).split(path.sep);
  if (top === "integrations") return top;
  const isFolder = rest.length > 0 || folder in RANKS || CONSUMERS.includes(folder);
  return top === "src" && isFolder ? folder : undefined;
}

/** The id of the message that this import earns, if any. */
function faultOf(file, specifier, isLazyOrType) {
  const from = layerOf(file);
  if (specifier.startsWith("gsap/dist/")) return "secondGsap";
  if (specifier.startsWith(".")) {
    const to = layerOf(path.resolve(path.dirname(file), specifier));
    if (!from || to === from) return undefined;
    if (CONSUMERS.includes(from)) return "publicOnly";
    return RANKS[to] < RANKS[from] ? undefined : "upward";
  }
  if (/^cuelight($|\/)/.test(specifier)) return from in RANKS ? "upward" : undefined;
  if (!SCROLL_LIBRARY.test(specifier)) return undefined;
  if (RANKS[from] < RANKS.scroll) return "scrollLibrary";
  return isLazyOrType ? undefined : "eager";
}

/** ESLint rule: context ← registry ← sdk ← scroll ← triggers, effects ← users of the public API. */
export const importDirection = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      upward: '{{layer}} may not import "{{specifier}}": imports point to lower layers only.',
      publicOnly: '{{layer}} may not import "{{specifier}}": use "cuelight" or "cuelight/core".',
      scrollLibrary: '{{layer}} may not import "{{specifier}}": that belongs in src/scroll.',
      eager: 'Load "{{specifier}}" with import(), so that only pages that use it pay for it.',
      secondGsap: '"{{specifier}}" loads a second GSAP: import from "gsap" or "gsap/<Plugin>".',
      unknownLayer: "src/{{layer}} has no place among the layers in scripts/importDirection.js.",
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    if (layer && !(layer in RANKS) && !CONSUMERS.includes(layer)) {
      return { Program: (node) => context.report({ node, messageId: "unknownLayer", data: { layer } }) };
    }
    function check(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== "string") return;
      const isLazyOrType =
        !node.type.endsWith("Declaration") || (node.importKind ?? node.exportKind) === "type";
      const messageId = faultOf(context.filename, specifier, isLazyOrType);
      if (messageId) context.report({ node: node.source, messageId, data: { layer, specifier } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
