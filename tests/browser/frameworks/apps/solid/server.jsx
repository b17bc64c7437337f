import { generateHydrationScript, renderToString } from "solid-js/web";
import { App } from "./App.jsx";

export const render = (props) => renderToString(() => <App {...props} />) + generateHydrationScript();
