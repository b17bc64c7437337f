import { servePage } from "../support/servePage.js";
import { test as base, expect } from "../support/test.js";
import { startWebKit } from "./startWebKit.js";

const HEAD = `
  <script>
    window.errors = [];
    addEventListener("error", (event) => errors.push(event.message));
    addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
    console.error = (...parts) => errors.push(parts.join(" "));
  </script>
  <style>
    header { height: 1200px }
    h1, button, nav, .tile { position: absolute; left: 0; width: 200px; height: 100px; margin: 0 }
    button { top: 100px } nav { top: 200px } .tile { top: 300px }
    .card { height: 1000px }
    section { height: 400px } .bar { width: 100px; height: 20px }
    footer { height: 2000px }
  </style>`;

const BODY = `
  <header><h1 style="color: teal">Title</h1><button>Menu</button><nav>Links</nav><div class="tile">Tile</div></header>
  <div class="card">One</div><div class="card">Two</div>
  <section><div class="bar"></div></section>
  <footer></footer>`;

const PIN_START = 3200;

function animate() {
  window.original = document.body.innerHTML;
  window.opacities = [];
  const onUpdate = () => window.opacities.push(Number(css("h1", "opacity")));
  Motion("title", "h1", { from: { opacity: 0, y: 40 }, duration: 1.5, onUpdate }).onPageLoad();
  Motion("cards", ".card", { from: { opacity: 0, y: 24 }, stagger: 0.08 }).onScroll({ each: true });
  Motion("story", ".bar", { to: { x: 400 } }).onScroll({
    trigger: "section",
    end: "+=1000",
    scrub: 0.2,
    pin: true,
  });
  Motion("tile", ".tile", { to: { scale: 1.5 }, duration: 0.2 }).onHover();
  Motion("menu", "nav", { to: { x: 300 }, duration: 0.2 }).onClick({ target: "button" });
}

const test = base.extend({
  session: [
    async ({}, use) => {
      const session = await startWebKit();
      await use(session);
      await session.close();
    },
    { scope: "worker" },
  ],
  /** WebKit on the animated page, once the pin has lengthened it. */
  webkit: async ({ session, serve }, use) => {
    await session.moveMouse(700, 20);
    await session.goto(servePage(serve, BODY, { head: HEAD, script: `(${animate})();` }).url);
    await poll(session, () => document.body.offsetHeight).toBe(6600);
    await use(session);
    expect(await session.evaluate(() => window.errors)).toEqual([]);
  },
});

const poll = (webkit, fn) => expect.poll(() => webkit.evaluate(fn));
const scroll = (webkit, top) => webkit.evaluate((y) => scrollToY(y), top);
const cardOpacities = () => $$(".card").map((card) => css(card, "opacity"));

test("an entrance plays on page load and leaves no style of its own", async ({ webkit }) => {
  await poll(webkit, () => window.opacities.at(-1)).toBe(1);
  expect(await webkit.evaluate(() => window.opacities.some((value) => value > 0 && value < 1))).toBe(true);
  await poll(webkit, () => [...$("h1").style]).toEqual(["color"]);
});

test("each card reveals when it is reached", async ({ webkit }) => {
  await poll(webkit, cardOpacities).toEqual(["0", "0"]);
  await scroll(webkit, 900);
  await poll(webkit, cardOpacities).toEqual(["1", "0"]);
  await scroll(webkit, 1900);
  await poll(webkit, cardOpacities).toEqual(["1", "1"]);
});

test("a pinned section holds still while scroll scrubs it", async ({ webkit }) => {
  for (const [distance, top, left] of [
    [250, 0, 100],
    [750, 0, 300],
    [1100, -100, 400],
    [-100, 100, 0],
  ]) {
    await scroll(webkit, PIN_START + distance);
    await poll(webkit, () => box(".bar").left).toBeCloseTo(left, 0);
    await poll(webkit, () => box("section").top).toBeCloseTo(top, 0);
  }
});

test("hover plays, and leaving reverses", async ({ webkit }) => {
  await webkit.moveMouse(100, 350);
  await poll(webkit, () => box(".tile").width).toBe(300);
  await webkit.moveMouse(700, 20);
  await poll(webkit, () => box(".tile").width).toBe(200);
});

test("a click opens the menu, and the next closes it", async ({ webkit }) => {
  await webkit.click(100, 150);
  await poll(webkit, () => box("nav").left).toBe(300);
  await webkit.click(100, 150);
  await poll(webkit, () => box("nav").left).toBe(0);
});

test("smooth scroll glides after the wheel, with the scrub in step", async ({ webkit }) => {
  await webkit.evaluate(async () => {
    window.smooth = Motion.smoothScroll();
    await window.smooth.ready;
    addEventListener("wheel", () => (window.sawWheel = true));
  });
  // WebKit scrolls off the main thread, and sends no wheel events until it has heard of a listener.
  await expect(async () => {
    await webkit.wheel(1);
    expect(await webkit.evaluate(() => window.sawWheel)).toBe(true);
  }).toPass({ timeout: 20_000 });
  await poll(webkit, () => window.smooth.lenis.isScrolling).toBe(false);

  await scroll(webkit, PIN_START);
  await webkit.evaluate(() => {
    window.glide = new Set();
    addEventListener("scroll", () => window.glide.add(scrollY));
  });
  await webkit.wheel(400);
  await poll(webkit, () => scrollY).toBe(PIN_START + 400);
  expect(await webkit.evaluate(() => window.glide.size)).toBeGreaterThan(3);
  await poll(webkit, () => box(".bar").left).toBeCloseTo(160, 0);
});

test("killAll in mid-pin leaves the DOM as it was", async ({ webkit }) => {
  await webkit.click(100, 150);
  await webkit.moveMouse(100, 350);
  await scroll(webkit, PIN_START + 500);
  await poll(webkit, () => box(".bar").left).toBeCloseTo(200, 0);
  const [now, original] = await webkit.evaluate(async () => {
    Motion.killAll();
    await frames();
    return [document.body.innerHTML, window.original];
  });
  expect(now).toBe(original);
  expect(await webkit.evaluate(() => document.body.offsetHeight)).toBe(5600);
});
