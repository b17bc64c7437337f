import { Motion } from "cuelight";

// One site, wired three ways. An app of your own needs just one of these folders.
if (location.pathname.startsWith("/lifecycle")) import("./lifecycle/main");
else if (location.pathname.startsWith("/after-each")) import("./after-each/main");
else import("./adapter/main");

// Only for looking at timelines from the console, and from tests.
Object.assign(window, { Motion });
