/** Whether a checked config, or a trigger's options, has a key such as `onStart`. */
export const hasCallback = (options: object): boolean =>
  Object.keys(options).some((key) => /^on[A-Z]/.test(key));
