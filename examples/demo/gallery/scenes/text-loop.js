import { textLoop } from "cuelight/scenes";

textLoop("uses", ".uses", { preset: "blur-up", hold: 1.2 });
