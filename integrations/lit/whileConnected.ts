import type { ReactiveControllerHost } from "lit";

/** A Lit element, or any other element that hosts controllers. */
export type Host = ReactiveControllerHost & Element;

/** Calls `update` after each render of a host that is on the page, and `revert` when it leaves. */
export function whileConnected(host: Host, update: () => void, revert: () => void): void {
  host.addController({
    // Lit does not render again for an element that is put back.
    hostConnected: () => host.requestUpdate(),
    hostUpdated: () => host.isConnected && update(),
    hostDisconnected: revert,
  });
}
