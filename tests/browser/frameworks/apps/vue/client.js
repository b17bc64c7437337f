import { createSSRApp, h, shallowRef } from "vue";
import { App } from "./App.js";

export function mount(host, initial) {
  const props = shallowRef(initial);
  const app = createSSRApp(() => h(App, props.value));
  app.mount(host);
  return { update: (next) => (props.value = next), unmount: () => app.unmount() };
}
