/** What waits for each node that is on its way out. */
const waiting = new Map<() => void, Node>();
let observer: MutationObserver | undefined;

function forget(done: () => void): void {
  waiting.delete(done);
  if (!waiting.size) observer?.disconnect();
}

function settle(): void {
  for (const [done, node] of waiting) {
    if (node.isConnected) continue;
    forget(done);
    done();
  }
}

/** Whether something that has been unmounted is still on the page. */
export const isAnyLeaving = (): boolean => waiting.size > 0;

/**
 * Calls `done` once `node` is off the page. A leave transition keeps it there after its component has
 * unmounted, and reverting then would make it jump as it fades. Returns a function that calls the wait off.
 */
export function afterRemoval(node: Node | null | undefined, done: () => void): () => void {
  if (node?.isConnected) {
    waiting.set(done, node);
    observer ??= new MutationObserver(settle);
    for (const root of [document, node.getRootNode()])
      observer.observe(root, { childList: true, subtree: true });
  } else done();
  return () => forget(done);
}
