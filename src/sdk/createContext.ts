import { currentOwner, ownedScope, withOwner, type Owner } from "../context/owner";
import { repaint } from "./batch";
import { callback, invalid } from "./config/check";
import { findTargets } from "./config/targets";
import { isServer } from "./isServer";
import { warn } from "./MotionError";
import { plans, rootOf } from "./Plan";

/** Makes timelines, and may return a cleanup. */
export type ContextSetup = (context: Context) => unknown;

/** Where a context's selectors resolve. */
export type ContextRoot = string | Element | ShadowRoot | Document | null;

/** Owns timelines, `set` values, smooth scroll and other contexts, and ends them together. */
export interface Context {
  /** Takes back everything the context owns, newest first. */
  revert(): void;
  /** Reverts, and runs the set-up again. */
  refresh(): void;
  /** Runs `setup` now and adopts what it makes. After `revert` it does nothing. */
  add(setup: ContextSetup): void;
  /** The names of its live timelines, those of nested contexts included. */
  getTimelineNames(): string[];
}

function findRoot(root: ContextRoot | undefined, parent: Owner | undefined): ParentNode | null {
  const outer = rootOf({ owner: parent });
  if (root === undefined) return outer;
  const found =
    typeof root === "string" ? (findTargets(root, outer, "root")[0] as Element | undefined) : root;
  if (!found) warn(undefined, `the context's root (${root}) was not found.`);
  else if (!found.querySelectorAll) invalid(root, "root", "a selector, an element or a shadow root");
  return found ?? null;
}

export function createContext(setup: ContextSetup, root?: ContextRoot): Context {
  const parent = currentOwner();
  let owner: Owner | undefined;

  const context: Context = {
    revert() {
      owner?.scope.dispose();
      repaint();
    },
    refresh() {
      context.revert();
      if (isServer()) return;
      owner = { root: findRoot(root, parent), scope: withOwner(parent, ownedScope), parent };
      context.add(setup);
    },
    add(work) {
      if (!owner || owner.scope.disposed) return;
      callback(work, "setup");
      // Its own scope, so that a throw takes back this work alone.
      const scope = owner.scope.child();
      try {
        const cleanup = withOwner({ ...owner, scope, parent: owner }, () => work(context));
        if (typeof cleanup === "function") scope.add(cleanup as () => void);
      } catch (error) {
        scope.dispose();
        repaint();
        throw error;
      }
    },
    getTimelineNames() {
      const isOurs = (other?: Owner): boolean => !!other && (other === owner || isOurs(other.parent));
      return [...new Set(plans.list().flatMap((plan) => (isOurs(plan.owner) ? plan.name : [])))];
    },
  };
  context.refresh();
  return context;
}
