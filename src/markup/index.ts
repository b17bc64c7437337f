export { autoInit } from "./autoInit";
