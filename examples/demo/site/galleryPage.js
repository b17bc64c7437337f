import { highlight } from "sugar-high";
import { listExamples } from "./listExamples.js";

/** The folders of `gallery/`, in the order they are shown. */
const GROUPS = {
  triggers: ["Triggers", "When it plays. Chain one or several on any timeline."],
  presets: ["Presets", "Motions by name, to use as they are or to combine."],
  effects: ["Effects", "Config keys for text, numbers, frames and video."],
  scenes: ["Scenes", "Whole patterns in one call, from cuelight/scenes."],
  config: ["Config", "Timing, steps, breakpoints and clean-up."],
  markup: ["Markup", "Animation from attributes, with cuelight/markup."],
};

/** What a newcomer should meet first. The other examples follow by file name. */
const LEADING = [
  "on-page-load",
  "on-in-view",
  "on-scroll",
  "on-scroll-pin",
  "on-scroll-range",
  "on-hover",
  "on-click",
  "split",
  "mask",
];

const rankOf = ({ id }) => LEADING.indexOf(id.split("/")[1]) + 1 || LEADING.length + 1;
const anchorOf = (id) => id.replace("/", "-");

const renderExample = ({ id, title, description, code }) => `
  <article class="example" id="${anchorOf(id)}">
    <header>
      <h3>${title}</h3>
      <p>${description}</p>
      <button aria-label="Replay ${title}">Replay</button>
      <a href="./${id}.html" aria-label="Open ${title} by itself">Open</a>
    </header>
    <div class="stage" data-src="./${id}.html" data-title="Example: ${title}"></div>
    <pre tabindex="0" role="group" aria-label="The code of ${title}"><code>${highlight(code.trimEnd())}</code></pre>
  </article>`;

const renderSection = ({ group, title, summary, examples }) => `
  <section id="${group}">
    <h2>${title}</h2>
    <p class="summary">${summary}</p>
    ${examples.map(renderExample).join("")}
  </section>`;

const renderContents = ({ group, title, examples }) => `
  <a class="group" href="#${group}">${title}</a>
  ${examples.map((example) => `<a href="#${anchorOf(example.id)}">${example.title}</a>`).join("")}`;

function listSections() {
  const all = listExamples().sort((a, b) => rankOf(a) - rankOf(b));
  const stray = all.find(({ group }) => !(group in GROUPS));
  if (stray) throw new Error(`gallery/${stray.group} is not among the GROUPS in site/galleryPage.js.`);
  return Object.entries(GROUPS)
    .map(([group, [title, summary]]) => ({
      group,
      title,
      summary,
      examples: all.filter((example) => example.group === group),
    }))
    .filter(({ examples }) => examples.length > 0);
}

/** Vite plug-in: fills `gallery/index.html` from the example files, so the code shown is the code that runs. */
export const galleryPage = () => ({
  name: "gallery-page",
  transformIndexHtml: {
    order: "pre",
    handler(html, { path }) {
      if (path !== "/gallery/index.html") return html;
      const sections = listSections();
      return html
        .replace("<!-- contents -->", () => sections.map(renderContents).join(""))
        .replace("<!-- examples -->", () => sections.map(renderSection).join(""));
    },
  },
});
