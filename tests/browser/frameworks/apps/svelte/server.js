import * as server from "svelte/server";
import App from "./App.svelte";

export const render = (props) => server.render(App, { props }).body;
