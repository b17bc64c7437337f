import { attempt } from "./attempt";

export type Listener = (event: Event) => void;

/** One native listener, shared by everything that follows one event of one source. */
class Channel extends Set<Listener> {
  handleEvent(event: Event): void {
    for (const listener of [...this]) if (this.has(listener)) attempt(() => listener(event));
  }
}

const sources = new WeakMap<EventTarget, Record<string, Channel>>();

/** Follows an event until the returned function is called. */
export function subscribe(
  source: EventTarget,
  type: string,
  listener: Listener,
  capture = false,
): () => void {
  const channels = sources.get(source) ?? {};
  sources.set(source, channels);
  const channel = (channels[type + capture] ??= new Channel());
  // Its own function, so that one listener can be subscribed twice and removed once.
  const entry: Listener = (event) => listener(event);
  if (!channel.size) source.addEventListener(type, channel, capture);
  channel.add(entry);
  return () => {
    if (channel.delete(entry) && !channel.size) source.removeEventListener(type, channel, capture);
  };
}
