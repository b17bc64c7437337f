import { Motion } from "cuelight";

const slider = document.querySelector("input");

const roll = Motion("roll", ".tile", {
  to: { x: 208, rotation: 180 },
  duration: 2,
  onUpdate: (progress) => (slider.value = progress),
});

slider.oninput = () =>
  roll.pause().progress(slider.valueAsNumber);

for (const action of ["play", "pause", "reverse"]) {
  document.getElementById(action).onclick = () =>
    roll[action]();
}
