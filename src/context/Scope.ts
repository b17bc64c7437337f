import { attempt } from "./attempt";
import { subscribe, type Listener } from "./subscribe";

type EventFor<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event;

/** Owns the undo of everything set up within it. */
export class Scope {
  /** Whether the scope has ended. */
  disposed = false;
  /** Most scopes have one undo, and ten thousand sets would count. */
  #first?: () => void;
  #later?: Set<() => void>;

  /** @internal */
  constructor(parent?: Scope) {
    if (!parent) return;
    const dispose = (): void => this.dispose();
    parent.add(dispose);
    this.add(() => parent.#later?.delete(dispose));
  }

  /** Runs `undo` when the scope ends, or at once if it already has. */
  add(undo: () => void): void {
    if (this.disposed) attempt(undo);
    else if (this.#first) (this.#later ??= new Set()).add(undo);
    else this.#first = undo;
  }

  /** Follows an event for as long as the scope lives. */
  listen<Type extends string>(
    source: EventTarget,
    type: Type,
    listener: (event: EventFor<Type>) => void,
    capture?: boolean,
  ): void {
    this.add(subscribe(source, type, listener as Listener, capture));
  }

  /** A scope that ends with this one, or earlier. */
  child(): Scope {
    return new Scope(this);
  }

  /** Takes everything back, newest first. Safe to call again. */
  dispose(): void {
    this.disposed = true;
    const undos = this.#first ? [this.#first, ...(this.#later ?? [])] : [];
    this.#first = this.#later = undefined;
    undos.reverse().forEach(attempt);
  }
}
