import { Scope } from "./Scope";

/** Members that share one set-up, which exists while there is any. A thousand timelines cost one listener. */
export class Roster<Member> extends Set<Member> {
  readonly #setUp?: (scope: Scope) => void;
  #scope?: Scope;

  constructor(setUp?: (scope: Scope) => void) {
    super();
    this.#setUp = setUp;
  }

  /** Adds a member for as long as `scope` lives. */
  join(member: Member, scope: Scope): void {
    if (this.has(member)) return;
    if (!this.size) this.#setUp?.((this.#scope = new Scope()));
    this.add(member);
    scope.add(() => {
      this.delete(member);
      if (!this.size) this.#scope?.dispose();
    });
  }
}

/** Calls the listeners that are there now, though some may leave and join meanwhile. */
export function tell<Args extends unknown[]>(listeners: Set<(...args: Args) => void>, ...args: Args): void {
  for (const listener of [...listeners]) listener(...args);
}
