import { PAGES } from "./pages.js";

function renderBar(current) {
  const root = current.folder ? "../" : "./";
  const links = PAGES.map(
    (page) =>
      `<a href="${root}${page.folder}"${page === current ? ' aria-current="page"' : ""}>${page.title}</a>`,
  );
  return `<nav class="demo-bar" aria-label="Cuelight demo"><b>Cuelight</b>${links.join("")}<button>Inspect</button></nav>`;
}

/** Vite plug-in: adds the site's bar to its pages, so that the templates hold nothing of the demo's own. */
export const demoBar = () => ({
  name: "demo-bar",
  transformIndexHtml: {
    order: "pre",
    handler(html, { path }) {
      const page = PAGES.find(({ folder }) => path === `/${folder}index.html`);
      if (!page) return [{ tag: "link", attrs: { rel: "icon", href: "/icon.svg" } }];
      return {
        html: html.replace("<body>", `<body>${renderBar(page)}`),
        tags: [
          { tag: "link", attrs: { rel: "icon", href: "/icon.svg" } },
          { tag: "link", attrs: { rel: "stylesheet", href: "/site/bar.css" }, injectTo: "head" },
          { tag: "script", attrs: { type: "module", src: "/site/bar.js" }, injectTo: "head" },
        ],
      };
    },
  },
});
