/** The site's pages. Each is the `index.html` of its folder. */
export const PAGES = [
  { title: "Launch", folder: "" },
  { title: "Case study", folder: "case-study/" },
  { title: "Portfolio", folder: "portfolio/" },
  { title: "Gallery", folder: "gallery/" },
];
