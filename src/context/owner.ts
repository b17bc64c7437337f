import { Scope } from "./Scope";

/** The context that new work belongs to. */
export interface Owner {
  scope: Scope;
  /** Where selectors resolve; `null` when the context's root was not found. */
  root: ParentNode | null;
  parent?: Owner;
}

let current: Owner | undefined;

export const currentOwner = (): Owner | undefined => current;

export function withOwner<Result>(owner: Owner | undefined, run: () => Result): Result {
  const previous = current;
  current = owner;
  try {
    return run();
  } finally {
    current = previous;
  }
}

/** A scope that the running context, if there is one, ends. */
export const ownedScope = (): Scope => new Scope(current?.scope);
