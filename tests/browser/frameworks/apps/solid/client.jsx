import { createStore } from "solid-js/store";
import { hydrate } from "solid-js/web";
import { App } from "./App.jsx";

export function mount(host, initial) {
  const [props, update] = createStore(initial);
  return { update, unmount: hydrate(() => <App {...props} />, host) };
}
