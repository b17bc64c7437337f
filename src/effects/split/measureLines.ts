import { segment } from "../text/segment";
import type { Cut } from "./Cut";

/** Notes where the browser has broken the text of `cuts` into lines. It only reads layout. */
export function measureLines(cuts: Cut[], vertical: boolean): void {
  const [start, end] = vertical ? (["left", "right"] as const) : (["top", "bottom"] as const);
  const range = new Range();
  let last: DOMRect | undefined;

  /** By their middles, since boxes overlap under a tight line height, and differ in size within a line. */
  const startsLine = (): boolean => {
    const before = last;
    const box = [...range.getClientRects()].at(-1);
    last = box ?? last;
    if (!box || !before) return false;
    const apart = Math.abs(box[start] + box[end] - before[start] - before[end]);
    return apart > Math.max(box[end] - box[start], before[end] - before[start]);
  };

  let wrapped = false;
  for (const [index, cut] of cuts.entries()) {
    const lines: string[] = [];
    const walker = document.createTreeWalker(cut.run.view!, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      let offset = 0;
      for (const char of segment(node.nodeValue!)) {
        range.setStart(node, offset);
        range.setEnd(node, (offset += char.length));
        const starts = !!char.trim() && startsLine();
        wrapped ||= starts;
        if (!lines[0]) {
          cut.continues = !starts;
          // Runs need holding together only where the first of them could slip back to the line before.
          if (index && (starts || !wrapped)) cut.adjoins[0] = cuts[index - 1]!.adjoins[1] = false;
        }
        lines.push(starts ? char : (lines.pop() ?? "") + char);
      }
    }
    cut.lines = lines;
  }
}
