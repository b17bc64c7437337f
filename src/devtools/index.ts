export { inspect } from "./inspect";
