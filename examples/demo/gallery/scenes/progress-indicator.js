import { progressIndicator } from "cuelight/scenes";

progressIndicator("bar", ".bar");
progressIndicator("ring", ".ring", { type: "ring" });
progressIndicator("dots", ".dots", { type: "dots", count: 3 });
