import { Motion } from "cuelight";

function start(stage) {
  const { src, title } = stage.dataset;
  stage.replaceChildren(Object.assign(document.createElement("iframe"), { src, title }));
}

// An example runs only while it is in view: its entrance is seen, and its loops end when it is passed.
Motion("examples", ".stage", {}).onInView({
  once: false,
  onEnter: start,
  onLeave: (stage) => stage.replaceChildren(),
});

for (const example of document.querySelectorAll(".example")) {
  example.querySelector("button").addEventListener("click", () => start(example.querySelector(".stage")));
}
