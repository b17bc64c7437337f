import { App } from "./App.js";

export function mount(host, props) {
  host.replaceChildren();
  customElements.define("test-app", App);
  const app = Object.assign(document.createElement("test-app"), props);
  host.append(app);
  return { update: (next) => Object.assign(app, next), unmount: () => app.remove() };
}
