import { Motion, type Timeline } from "cuelight";
import { uniqueName } from "./uniqueName";

/** A timeline that touches nothing on the page: it is there for its trigger's callbacks. */
export const probe = (kind: string): Timeline =>
  Motion(uniqueName(kind), { value: 0 }, { to: { value: 1 }, duration: 0, delay: 0 });
