import { getPresetNames, Motion } from "cuelight";

const picker = document.querySelector("select");
picker.append(
  ...getPresetNames().map((name) => new Option(name)),
);
picker.value = "bounce-up";

// The same name replaces the last timeline.
const play = () =>
  Motion("sample", ".sample", { preset: picker.value }).play();

picker.addEventListener("change", play);
document
  .querySelector("button")
  .addEventListener("click", play);
play();
