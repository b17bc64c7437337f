import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { App } from "./App.jsx";

export function mount(host, props) {
  const tree = (values) => (
    <StrictMode>
      <App {...values} />
    </StrictMode>
  );
  const root = hydrateRoot(host, tree(props));
  return { update: (next) => root.render(tree(next)), unmount: () => root.unmount() };
}
