import { stickyHeader } from "cuelight/scenes";

stickyHeader("header", "header", {
  to: {
    paddingTop: 10,
    paddingBottom: 10,
    backgroundColor: "#181a23",
  },
  hide: true,
});
