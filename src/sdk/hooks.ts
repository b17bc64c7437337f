import { Roster } from "../context/Roster";

/** Those who follow `Motion.configure`, `killAll` and `refreshScrollTriggers`. The SDK imports none of them. */
export const settingsListeners = new Roster<() => void>();
export const killAllListeners = new Roster<() => void>();
export const refreshListeners = new Roster<() => void>();
