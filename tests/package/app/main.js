import "cuelight/cloak.css";
import { Motion } from "cuelight";
import { animate } from "./animate.js";

animate(Motion);
