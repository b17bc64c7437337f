/** Things by name. A name can have several, as when a component is on the page twice; only then is it a set. */
export class NameRegistry<Item> extends Map<string, Item | Set<Item>> {
  register(name: string, item: Item): void {
    const known = this.get(name);
    this.set(name, known instanceof Set ? known.add(item) : known ? new Set([known, item]) : item);
  }

  /** The item has to be there. */
  unregister(name: string, item: Item): void {
    const known = this.get(name);
    if (known instanceof Set && known.size > 1) known.delete(item);
    else this.delete(name);
  }

  /** Oldest first; of every name if none is given. */
  list(name?: string): Item[] {
    const found = name === undefined ? [...this.values()] : [this.get(name) ?? []];
    return found.flatMap((known) => (known instanceof Set ? [...known] : known));
  }
}
