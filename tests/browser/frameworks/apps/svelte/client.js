import { hydrate, unmount } from "svelte";
import { fromStore, writable } from "svelte/store";
import App from "./App.svelte";

export function mount(target, initial) {
  const store = writable(initial);
  const state = fromStore(store);
  const props = {
    get x() {
      return state.current.x;
    },
    get label() {
      return state.current.label;
    },
  };
  const app = hydrate(App, { target, props });
  return { update: store.set, unmount: () => unmount(app) };
}
