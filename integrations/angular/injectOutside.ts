import { inject, NgZone } from "@angular/core";

/** Gives a wrapper that takes a function outside the zone, where the frames that it asks for run no change detection. */
export function injectOutside() {
  const zone = inject(NgZone);
  return <Args extends unknown[]>(act: (...args: Args) => void) =>
    (...args: Args): void =>
      zone.runOutsideAngular(() => act(...args));
}
