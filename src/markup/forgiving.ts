import { MARK, uncloak } from "./attributes";

const warned = new Set<string>();

/** Does work for marked elements. If it throws, they stay as they are, visible, and a warning points to them. */
export function forgiving<Result>(
  elements: Element[],
  work: () => Result,
  onFailure?: () => void,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    const [first] = elements as [Element];
    const problem = String((error as Error).message).replace(/^\[cuelight] ("markup-\d+": )?/, "");
    const message = `[cuelight] <${first.localName} ${MARK}="${first.getAttribute(MARK)}">: ${problem}`;
    if (!warned.has(message)) console.warn(message, first);
    warned.add(message);
    elements.forEach(uncloak);
    onFailure?.();
  }
}
