import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { App } from "./App.js";

export const render = (props) => renderToString(createSSRApp(App, props));
