import { journey } from "./journey.js";
import { expect, test } from "./test.js";

test.use({ served: "vue" });

test("Vue, with the adapter, under KeepAlive and Transition", async ({ page }) => {
  let fetches = 0;
  page.on("request", (sent) => (fetches += sent.url().endsWith("/stars.json")));
  await journey(page, "/");
  expect(fetches, "a page that is kept alive fetches once").toBe(1);
});

test("Vue, with onMounted and onUnmounted", ({ page }) => journey(page, "/lifecycle/"));

test("Vue, with killAll in router.afterEach", ({ page }) => journey(page, "/after-each/"));
