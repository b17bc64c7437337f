import { marquee } from "cuelight/scenes";

const bands = [
  marquee("triggers", ".triggers", { speed: 70, gap: 12 }),
  marquee("presets", ".presets", {
    speed: 40,
    gap: 12,
    direction: "right",
  }),
];

document.querySelector("input").onchange = ({ target }) => {
  for (const band of bands)
    band[target.checked ? "pause" : "play"]();
};
