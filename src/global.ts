import {
  check,
  defineEffect,
  definePreset,
  defineTrigger,
  getPresetNames,
  Motion,
  MotionError,
  spring,
} from "./index";

// A script tag has no imports, so what plug-ins are made with hangs on the one global.
Object.assign(globalThis, {
  Motion: Object.assign(Motion, {
    check,
    defineEffect,
    definePreset,
    defineTrigger,
    getPresetNames,
    MotionError,
    spring,
  }),
});
