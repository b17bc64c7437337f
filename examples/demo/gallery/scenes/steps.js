import { steps } from "cuelight/scenes";

const buttons = document.querySelectorAll("nav button");

const story = steps("story", ".steps", {
  pin: ".story",
  preset: "fade-left",
  onStep(current) {
    buttons.forEach(
      (button, index) =>
        (button.ariaCurrent = index === current),
    );
  },
});

buttons.forEach(
  (button, index) => (button.onclick = () => story.goTo(index)),
);
