import "./global";
import { Motion } from "./index";
import { autoInit } from "./markup/autoInit";

// A CMS can put the tag on a page twice, and two copies would each animate every element.
const STARTED = Symbol.for("cuelight.markup");
const page = globalThis as { [STARTED]?: typeof Motion; Motion?: typeof Motion };

page.Motion = page[STARTED] ??= Object.assign(Motion, { autoInit, markup: autoInit() });
