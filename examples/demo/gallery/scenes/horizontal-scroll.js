import { Motion } from "cuelight";
import { horizontalScroll } from "cuelight/scenes";

horizontalScroll("day", ".panels");
Motion("titles", ".panels h2", {
  preset: "fade-up",
}).onInView();
