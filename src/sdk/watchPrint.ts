import type { Scope } from "../context/Scope";
import { watchMedia } from "./config/media";

/** Calls `onPrint` as printing starts and ends. Browsers differ in which of the two signals they give. */
export function watchPrint(scope: Scope, onPrint: (printing: boolean) => void): void {
  scope.listen(window, "beforeprint", () => onPrint(true));
  scope.listen(window, "afterprint", () => onPrint(false));
  if (watchMedia("print", scope, onPrint)) onPrint(true);
}
