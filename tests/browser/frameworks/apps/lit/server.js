import * as server from "@lit-labs/ssr";
import { collectResult } from "@lit-labs/ssr/lib/render-result.js";
import { html } from "lit";
import { App } from "./App.js";

customElements.define("test-app", App);

export const render = ({ x, label }) =>
  collectResult(server.render(html`<test-app .x=${x} .label=${label}></test-app>`));
