// Preloaded into the frameworks' own processes: `next dev` asks the registry for news, and has no switch for that.
const { fetch } = globalThis;

globalThis.fetch = async (resource, options) => {
  const { protocol, hostname } = new URL(resource.url ?? resource);
  if (!protocol.startsWith("http") || ["127.0.0.1", "localhost"].includes(hostname))
    return fetch(resource, options);
  throw new TypeError(`Tests stay on loopback, so ${hostname} was not asked.`);
};
