import { test as base, expect } from "../support/test.js";
import { servers } from "./apps.js";
import { startApp } from "./startApp.js";

export const test = base.extend({
  /** A key of `servers`. */
  served: [undefined, { option: true, scope: "worker" }],

  origin: [
    async ({ served }, use) => {
      const app = await startApp(servers[served]);
      await use(app.origin);
      await app.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  baseURL: ({ origin }, use) => use(origin),

  // Hydration mismatches and Cuelight's own complaints are warnings, so here those fail a test too.
  logs: async ({ logs }, use) => {
    await use(logs);
    expect(logs.warnings, "warnings in the page").toEqual([]);
  },
});

export { expect };
