import { stickyHeader } from "cuelight/scenes";

stickyHeader("header", "header", {
  to: {
    // Rather than less padding, which would be a layout shift.
    y: -24,
    backgroundColor: "#181a23",
  },
  hide: true,
});
