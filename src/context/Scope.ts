import { attempt } from "./attempt";
import { subscribe, type Listener } from "./subscribe";

type EventFor<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event;

/** Owns the undo of everything set up within it. */
export class Scope {
  /** Whether the scope has ended. */
  disposed = false;
  readonly #undos = new Set<() => void>();

  /** @internal */
  constructor(parent?: Scope) {
    if (!parent) return;
    const dispose = (): void => this.dispose();
    parent.add(dispose);
    this.add(() => parent.#undos.delete(dispose));
  }

  /** Runs `undo` when the scope ends, or at once if it already has. */
  add(undo: () => void): void {
    if (this.disposed) attempt(undo);
    else this.#undos.add(undo);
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
    const undos = [...this.#undos].reverse();
    this.#undos.clear();
    undos.forEach(attempt);
  }
}
