/** Where examples/next shows each way to wire Cuelight. */
export const nextWirings = {
  "the adapter": "/",
  "useEffect and Motion.kill": "/effect",
  "a layout keyed on usePathname": "/pathname",
};
