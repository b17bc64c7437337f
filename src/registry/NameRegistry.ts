/** Things by name. A name can have several, as when a component is on the page twice. */
export class NameRegistry<Item> extends Map<string, Item[]> {
  register(name: string, item: Item): void {
    if (!this.get(name)?.push(item)) this.set(name, [item]);
  }

  /** The item has to be there. */
  unregister(name: string, item: Item): void {
    const items = this.get(name)!;
    items.splice(items.lastIndexOf(item), 1);
    if (!items.length) this.delete(name);
  }

  /** Oldest first; of every name if none is given. */
  list(name?: string): Item[] {
    return name === undefined ? [...this.values()].flat() : [...(this.get(name) ?? [])];
  }
}
