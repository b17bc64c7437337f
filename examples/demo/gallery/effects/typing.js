import { Motion } from "cuelight";

Motion("phrases", "h1 span", {
  typing: {
    text: ["landing pages", "scroll stories", "launch days 🎉"],
    speed: 14,
    loop: true,
  },
}).onPageLoad();
