const segmenters: Partial<Record<string, Intl.Segmenter>> = {};

/** The text as what readers take for single characters, or as words and what lies between them. */
export function segment(text: string, granularity: "grapheme" | "word" = "grapheme"): string[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  return Array.from(segmenter.segment(text), (part) => part.segment);
}
