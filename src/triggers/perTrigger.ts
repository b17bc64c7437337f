import type { Scope } from "../context/Scope";

const made = new WeakMap<object, unknown>();

/** Makes what all cues of one trigger share, once for each mount. A trigger is known by its `options`. */
export function perTrigger<Shared>(scope: Scope, options: object, make: () => Shared): Shared {
  if (!made.has(options)) {
    made.set(options, make());
    scope.add(() => made.delete(options));
  }
  return made.get(options) as Shared;
}
