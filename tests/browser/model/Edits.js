// Runs in the page.

/** The changes that a sequence makes to the page as its app would, so that they can be taken back. */
export class Edits {
  #undos = [];
  /** What `add` has made is kept for the comparison, or a trace on it would go unseen. */
  added = new Map();

  add(element, parent, method) {
    this.added.set(element, element.outerHTML);
    parent?.[method](element);
    this.#undos.unshift(() => element.remove());
  }

  remove(element) {
    const place = document.createComment("");
    element.replaceWith(place);
    this.#undos.unshift(() => place.replaceWith(element));
  }

  move(element, parent, method) {
    if (!parent || element.contains(parent)) return;
    this.remove(element);
    parent[method](element);
  }

  /** `null` removes it. */
  setAttribute(element, name, value) {
    const write = (text) =>
      text === null ? element.removeAttribute(name) : element.setAttribute(name, text);
    const old = element.getAttribute(name);
    write(value);
    this.#undos.unshift(() => write(old));
  }

  undo() {
    for (const undo of this.#undos) undo();
  }
}
