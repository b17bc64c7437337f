import { boolean, callback, number, oneOf, seconds, shape, string } from "./check";
import { elements } from "./targets";

/** Checks for a plug-in's options. Each cleans a value, or throws a `MotionError` that names the key. */
export const check = { boolean, callback, elements, number, oneOf, seconds, shape, string };
