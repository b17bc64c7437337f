import { Motion } from "cuelight";

const turn = { to: { rotation: 90 }, ease: "none", repeat: -1 };

Motion("main", "#main", turn).onPageLoad();
Motion("compositor", "#compositor", {
  ...turn,
  renderer: "compositor",
}).onPageLoad();

document.querySelector("button").onclick = () => {
  const end = performance.now() + 1000;
  while (performance.now() < end);
};
