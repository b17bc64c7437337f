import type { Scope } from "cuelight/core";

/** Gives a function that turns something on and off: `setUp` gets a scope that lives while it is on. */
export function toggle(scope: Scope, setUp: (whileOn: Scope) => void): (on: boolean) => void {
  let whileOn: Scope | undefined;
  return (on) => {
    if (!on) whileOn?.dispose();
    else if (whileOn?.disposed !== false) setUp((whileOn = scope.child()));
  };
}
