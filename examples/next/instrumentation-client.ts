import { Motion } from "cuelight";

// Only for looking at timelines from the console, and from tests.
Object.assign(window, { Motion });
