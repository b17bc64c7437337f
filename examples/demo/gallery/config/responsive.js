import { Motion } from "cuelight";

Motion("tiles", ".tile", {
  from: { opacity: 0, y: 32 },
  stagger: 0.1,
  responsive: {
    "(min-width: 480px)": {
      from: { rotation: -180, scale: 0.2 },
      duration: 0.9,
      ease: "back.out",
    },
  },
})
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
