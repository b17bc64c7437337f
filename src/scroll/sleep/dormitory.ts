import { Scope } from "../../context/Scope";
import { PAINT, schedule } from "../../sdk/batch";
import { settingsListeners } from "../../sdk/hooks";
import { keepReachable } from "../../sdk/mount/keepReachable";
import { watch } from "../positionIndex";
import { Block } from "./Block";

/** Enough that waking is rare, and few enough that it fits in a frame. */
const BLOCK_SIZE = 32;

const blocks = new Set<Block>();
let filling: Block | undefined;
let session: Scope | undefined;

export function wakeAll(): void {
  for (const block of blocks) block.wake();
}

function closeIfEmpty(): void {
  filling = undefined;
  if (!blocks.size) session = void session?.dispose();
}

/** The scope of what all sleepers listen to. It lives until a paint finds none. */
export function dormitory(): Scope {
  schedule(PAINT, closeIfEmpty);
  if (session) return session;
  session = new Scope();
  settingsListeners.join(wakeAll, session);
  keepReachable([], session);
  return session;
}

/** The block for a new sleeper, which has to `vacate` it in the end. */
export function blockFor(target: Element): Block {
  if (!filling || filling.ancestry || filling.scope.disposed || filling.sleepers.length === BLOCK_SIZE) {
    filling = new Block(target, session!.child());
    blocks.add(filling);
    watch(filling, filling.scope);
  }
  filling.count++;
  return filling;
}

export function vacate(block: Block): void {
  if (--block.count) return;
  blocks.delete(block);
  block.scope.dispose();
  schedule(PAINT, closeIfEmpty);
}
