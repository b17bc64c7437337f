import "zone.js";
import { NgZone, provideZoneChangeDetection } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { App, props } from "./App.ts";

export async function mount(host, initial) {
  props.set(initial);
  const app = await bootstrapApplication(App, { providers: [provideZoneChangeDetection()] });
  const zone = app.injector.get(NgZone);
  return { update: (next) => zone.run(() => props.set(next)), unmount: () => zone.run(() => app.destroy()) };
}
