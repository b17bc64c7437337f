// The inspector is loaded only when it is asked for.
document.querySelector(".demo-bar button").addEventListener("click", async () => {
  const { inspect } = await import("cuelight/devtools");
  inspect();
});
