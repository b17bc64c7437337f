// Runs in the page.
import { autoInit } from "cuelight/markup";

const marked = (index) => $$("[data-motion]")[index % $$("[data-motion]").length];
const attributeFor = (option) => (option ? `data-motion-${option}` : "data-motion");

/** The commands for `cuelight/markup`. Each change to the page goes through `edits`, which can take it back. */
export function markupActions(model, within, edits) {
  const write = (element, attributes) => {
    for (const [option, value] of Object.entries(attributes))
      edits.setAttribute(element, attributeFor(option), value);
  };
  const change = (work) => (command) => {
    work(command);
    if (command.heard) return Promise.resolve();
  };
  const onMarked = (work) =>
    change((command) => {
      const element = marked(command.index);
      if (element) work(element, command);
    });
  return {
    startReader({ reader, root, context }) {
      within(context, () => model.readers.push({ reader, context, handle: autoInit(root ?? undefined) }));
    },
    endReader({ reader, method }) {
      for (const one of model.readers) if (one.reader === reader) one.handle[method]();
      if (method === "revert") model.readers = model.readers.filter((one) => one.reader !== reader);
    },
    addMarked: change(({ parent, method, attributes }) => {
      const element = document.createElement("div");
      element.innerHTML = "<i>12 new</i><i>words</i>";
      edits.add(element, $(parent), method);
      write(element, attributes);
    }),
    mark: change(({ target, attributes }) => $$(target).forEach((element) => write(element, attributes))),
    changeMarked: onMarked((element, { attributes }) => write(element, attributes)),
    moveMarked: onMarked((element, { parent, method }) => edits.move(element, $(parent), method)),
    removeMarked: onMarked((element) => edits.remove(element)),
    unmark: onMarked((element) => edits.setAttribute(element, "data-motion", null)),
  };
}
