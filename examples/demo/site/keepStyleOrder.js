/** Vite plug-in: a build puts linked sheets last in the head, where they would override a page's own `<style>`. */
export const keepStyleOrder = () => ({
  name: "keep-style-order",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) => html.replace(/(<style>.*?<\/style>)(.*?)(<\/head>)/s, "$2$1$3"),
  },
});
