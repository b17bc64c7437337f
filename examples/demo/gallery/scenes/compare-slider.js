import { compareSlider } from "cuelight/scenes";

compareSlider("hills", ".compare", { label: "Day and night" });
