import { attempt } from "./attempt";
import { subscribe, type Listener } from "./subscribe";

type EventFor<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event;

/** Owns the undo of everything set up within it. */
export class Scope {
  /** Whether the scope has ended. */
  disposed = false;
  /** Made with the first undo, which in most scopes is the only one. */
  #undos?: (() => void)[];

  /** @internal */
  constructor(parent?: Scope) {
    if (!parent) return;
    const dispose = (): void => this.dispose();
    parent.add(dispose);
    this.add(() => parent.#undos?.splice(parent.#undos.lastIndexOf(dispose), 1));
  }

  /** Runs `undo` when the scope ends, or at once if it already has. */
  add(undo: () => void): void {
    if (this.disposed) attempt(undo);
    else if (!this.#undos?.push(undo)) this.#undos = [undo];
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
    const undos = this.#undos;
    this.#undos = undefined;
    undos?.reverse().forEach(attempt);
  }
}
