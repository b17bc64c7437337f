/** Things by name. A name can have several, as when a component is on the page twice. */
export class NameRegistry<Item> extends Map<string, Set<Item>> {
  /** Returns the function that takes the item out again. */
  register(name: string, item: Item): () => void {
    const items = this.get(name) ?? new Set();
    this.set(name, items.add(item));
    return () => {
      if (items.delete(item) && !items.size) this.delete(name);
    };
  }

  /** Oldest first; of every name if none is given. */
  list(name?: string): Item[] {
    return name === undefined
      ? [...this.values()].flatMap((items) => [...items])
      : [...(this.get(name) ?? [])];
  }
}
