/** The site's pages. Each is the `index.html` of its folder. */
export const PAGES = [
  { title: "Launch", folder: "" },
  { title: "Gallery", folder: "gallery/" },
];
