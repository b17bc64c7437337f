import { eventually, expectEdge } from "../../support/probes.js";
import { expect, test } from "../../support/test.js";

// Each app renders `state`: a banner before the section, a note after it, and the section or a stand-in.
const PIN = `(element) => Motion("pin", element, { to: { opacity: 0.5 } }).onScroll({ pin: true, scrub: true, end: "+=1000" })`;

const REACT = `
  import { createElement as h, StrictMode, useEffect, useRef } from "react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  function Section() {
    const element = useRef(null);
    useEffect(() => {
      (${PIN})(element.current);
      return () => Motion.kill("pin");
    }, []);
    return h("section", { ref: element });
  }
  const root = createRoot($("main"));
  window.render = ({ banner, note, section }) => flushSync(() => root.render(
    h(StrictMode, null, banner && h("header"), section ? h(Section) : h("article"), note && h("aside"), h("footer"))));`;

const vue = (cleanUpHook) => `
  import { h, ${cleanUpHook}, onMounted, ref, render } from "vue";
  const Section = {
    setup() {
      const element = ref();
      onMounted(() => (${PIN})(element.value));
      ${cleanUpHook}(() => Motion.kill("pin"));
      return () => h("section", { ref: element });
    },
  };
  const Outlet = (props) => (props.section ? h(Section) : h("article"));
  window.render = ({ banner, note, section }) =>
    render(h("div", [banner ? h("header") : null, h(Outlet, { section }), note ? h("aside") : null, h("footer")]), $("main"));`;

const APPS = {
  React: REACT,
  "Vue, with onUnmounted": vue("onUnmounted"),
  "Vue, with onBeforeUnmount": vue("onBeforeUnmount"),
};
const head =
  "<style>html{overflow-anchor:none}header,section,article,aside{height:200px}footer{height:3000px}</style>";

for (const [name, source] of Object.entries(APPS)) {
  test(`${name}: siblings come and go around a pin, and it unmounts while pinned`, async ({
    open,
    page,
    bundle,
  }) => {
    const app = await bundle(source);
    await open("<main></main>", { head, script: `await import("${app}")` });
    const render = (state) => page.evaluate((given) => void window.render(given), state);
    const height = () => document.documentElement.scrollHeight;

    await render({ section: true });
    await eventually(page, height, 4200);
    await page.evaluate(() => scrollToY(700));
    await render({ section: true, banner: true, note: true });
    await eventually(page, () => css("section", "opacity"), "0.75");
    await expectEdge(page, "section", "top", 0);
    await expectEdge(page, "aside", "top", 700);

    await render({ banner: true, note: true });
    await eventually(page, height, 3600);
    const children = await page.evaluate(() =>
      [...$("footer").parentNode.children].map((child) => child.localName),
    );
    expect(children).toEqual(["header", "article", "aside", "footer"]);
  });
}
