import { parallax } from "cuelight/scenes";

parallax("hills", ".layers", { speed: 0.25, speedStep: 0.25 });
