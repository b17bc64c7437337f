export { Motion } from "./sdk/Motion";
export * from "./builtins";
export * from "./shared";
