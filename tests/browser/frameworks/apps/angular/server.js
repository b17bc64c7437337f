import { enableProdMode } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { provideServerRendering, renderApplication } from "@angular/platform-server";
import { App, props } from "./App.ts";

export async function render(initial) {
  enableProdMode();
  props.set(initial);
  const start = (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context);
  const page = await renderApplication(start, { document: "<test-app></test-app>" });
  return page.match(/<test-app[^]*<\/test-app>/)[0];
}
