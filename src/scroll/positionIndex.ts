import { Scope } from "../context/Scope";
import { MEASURE, schedule } from "../sdk/batch";
import { startFrames, stopFrames } from "../sdk/clock";
import { refreshListeners } from "../sdk/hooks";
import { paper } from "../sdk/playback/Stage";
import { watchPrint } from "../sdk/watchPrint";
import { appScrollTrigger } from "./appScrollTrigger";
import { stopLingering } from "./lingering";
import { measure, type PortFinder } from "./measure";
import type { Pin } from "./Pin";
import { Port } from "./Port";
import { prepareRecall, rememberOnLeaving, rememberRoute } from "./scrollMemory";
import type { Watcher } from "./Watcher";
import { watchLayout, type LayoutWatch } from "./watchLayout";

const watchers = new Set<Watcher>();
const unmeasured = new Set<Watcher>();
const pins = new Set<Pin>();
const ports = new Map<Port, Scope>();

/** Everything that the index keeps on the page; it lives while there are watchers. */
let session: { scope: Scope; layout: LayoutWatch } | undefined;
let remeasure: "moved" | "asked" | undefined;
/** Where each port was when printing began. */
let beforePrint: Map<Port, number> | undefined;

/** Follows a watcher's range for as long as `scope` lives. It is measured with the next flush. */
export function watch(watcher: Watcher, scope: Scope): void {
  session ??= open();
  watchers.add(watcher);
  unmeasured.add(watcher);
  if (watcher.pin) pins.add(watcher.pin);
  schedule(MEASURE, refresh);
  scope.add(unwatch.bind(null, watcher));
}

function unwatch(watcher: Watcher): void {
  const { pin, port } = watcher;
  watchers.delete(watcher);
  unmeasured.delete(watcher);
  port?.remove(watcher);
  if (pin) {
    pins.delete(pin);
    if (port?.isPage && port.axis === "y") rememberRoute(pin.href, port.position, pin.distance);
    pin.letGo();
    if (pin.makeRoom(0)) appScrollTrigger()?.refresh(true);
    requestRefresh();
  }
  if (!watchers.size) session?.scope.dispose();
}

function requestRefresh(): void {
  remeasure ??= "moved";
  schedule(MEASURE, refresh);
}

/** Brings every watcher up to date with the scroll position now, ahead of the scroll event. */
export function updatePorts(): void {
  if (!beforePrint) for (const port of ports.keys()) port.update();
}

function open(): NonNullable<typeof session> {
  const scope = new Scope();
  const refreshAsAsked = (): void => {
    stopFrames(refreshAsAsked);
    remeasure = "asked";
    requestRefresh();
  };
  refreshListeners.join(() => startFrames(refreshAsAsked), scope);
  scope.add(() => {
    stopFrames(refreshAsAsked);
    stopLingering();
    session = remeasure = beforePrint = undefined;
  });
  watchPrint(scope, (printing) => {
    if (!printing) return resumeAfterPrint();
    beforePrint ??= new Map([...ports.keys()].map((port) => [port, port.position]));
    for (const pin of pins) {
      pin.letGo();
      pin.makeRoom(0);
    }
  });
  rememberOnLeaving(scope, () => pins.size > 0);
  return {
    scope,
    layout: watchLayout(scope, requestRefresh, () => ports.forEach((_, port) => port.readMax())),
  };
}

function resumeAfterPrint(): void {
  for (const pin of pins) pin.makeRoom(pin.distance);
  beforePrint?.forEach((position, port) => port.readPosition() !== position && port.scrollTo(position));
  beforePrint = undefined;
  requestRefresh();
}

/** Finds ports, opening those that are new, and measures each the first time it is asked for. */
function startPass(): PortFinder {
  const measured: Port[] = [];
  return (element, axis) => {
    const matches = (port: Port): boolean => port.element === element && port.axis === axis;
    let port = measured.find(matches);
    if (port) return port;
    port = [...ports.keys()].find(matches) ?? openPort(new Port(element, axis));
    port.measure(session!.layout.height);
    measured.push(port);
    return port;
  };
}

function openPort(port: Port): Port {
  const scope = session!.scope.child();
  ports.set(port, scope);
  scope.add(() => ports.delete(port));
  scope.listen(port.isPage ? window : port.element, "scroll", () => beforePrint ?? port.update());
  return port;
}

function refresh(): void {
  if (!session || beforePrint || paper.printing) return;
  const { layout } = session;
  const added = [...unmeasured];
  const asked = remeasure === "asked";
  // A newcomer without a pin moves nothing, so on an unchanged page it alone is measured.
  const everything = remeasure || added.some((watcher) => watcher.pin) || (added[0] && layout.hasChanged());
  const due = everything ? [...watchers] : added;
  unmeasured.clear();
  remeasure = undefined;
  if (!due[0]) return;

  // A scroll that has not been heard of yet would be lost in the measuring.
  if (!everything) updatePorts();
  const sizes = new Map(due.filter(({ port }) => port).map((watcher) => [watcher, sizeOf(watcher)]));
  const positions = pins.size ? [...ports.keys()].map((port) => [port, port.readPosition()] as const) : [];
  const recall = added.some((watcher) => watcher.pin) && prepareRecall();
  const cutShort = new Set<Port>();
  const startWatchfulPass = (): PortFinder => {
    for (const [port, position] of positions) {
      port.readMax();
      if (port.max < position - 1) cutShort.add(port);
    }
    return startPass();
  };
  const roomChanged = measure(due, [...pins], startWatchfulPass);
  // Taking room away for measuring can cut the position short. With new room, anchoring may rightly move it too.
  for (const [port, position] of positions) {
    if (roomChanged ? cutShort.has(port) : Math.abs(port.readPosition() - position) >= 1)
      port.scrollTo(position);
  }
  if (roomChanged) {
    if (recall) recall();
    appScrollTrigger()?.refresh(true);
  }
  layout.settle([...watchers]);

  // Of several timelines on one element, the first to come shows its start, and each goes on from the one before.
  const joined = new Set(added.map(({ element }) => element));
  const rivals = added[0] ? [...watchers].filter(({ element }) => joined.has(element)) : [];
  for (const watcher of rivals.sort((a, b) => byStart(b, a) || a.order - b.order)) watcher.takeLead?.();
  for (const watcher of due.sort(byStart)) {
    const size = sizes.get(watcher);
    watcher.measured?.(asked || (!!size && size !== sizeOf(watcher)));
  }
  const toUpdate = [...due, ...[...pins].map((pin) => pin.watcher)];
  for (const [port, scope] of ports) {
    if (!port.watchers.size) scope.dispose();
    port.sort();
    port.update(toUpdate);
  }
}

const byStart = (a: Watcher, b: Watcher): number => (a.start || 0) - (b.start || 0);

const sizeOf = ({ size, breadth, start, end, port }: Watcher): string =>
  [size, breadth, end - start, port?.view].map((px) => Math.round(px!)).join();
