import type { Context } from "cuelight";
import { attributesOf, MARK, uncloak } from "./attributes";
import { forgiving } from "./forgiving";
import { Group, revealed } from "./Group";
import { readMarkup } from "./readMarkup";

/** Sharing a timeline is cheap, but it is made anew when one of its elements goes. */
const MOST_SHARING = 50;

/** Who has taken each element on, so that roots which overlap do not both animate it. */
const claimed = new WeakMap<Element, Director>();

/** Keeps the timelines of one root in line with its marked elements. */
export class Director {
  /** The attributes that each element was read with, and its group unless it has nothing to do. */
  readonly #cast = new Map<Element, { signature: string; group?: Group }>();

  constructor(
    readonly root: ParentNode,
    readonly context: Context,
  ) {}

  /** `suspects` may have arrived, left or changed. In `parents`, children have come or gone. */
  update(suspects: Set<Element>, parents: Iterable<Node> = []): void {
    const stale = new Set<Group | undefined>();
    const arrivals = new Map<string, Element[]>();
    this.#askForRelease(suspects);
    for (const element of suspects) {
      const isMarked = element.hasAttribute(MARK) && this.root.contains(element);
      const signature = isMarked ? JSON.stringify(attributesOf(element)) : undefined;
      const known = this.#cast.get(element);
      if (known ? known.signature === signature : claimed.has(element)) continue;
      stale.add(known?.group);
      this.#dismiss(element);
      if (signature && !arrivals.get(signature)?.push(element)) arrivals.set(signature, [element]);
    }
    for (const parent of parents) {
      for (let node: Node | null = parent; node; node = node.parentNode) {
        const group = this.#cast.get(node as Element)?.group;
        if (group?.markup.children) stale.add(group);
      }
    }
    for (const [signature, elements] of arrivals) {
      for (const group of this.#admit(signature, elements)) stale.add(group);
    }
    this.#refresh([...stale].filter((group) => !!group));
  }

  /** Forgets every element. The context ends their timelines. */
  end(): void {
    for (const element of this.#cast.keys()) this.#dismiss(element);
  }

  /** The root that an element has come from may not have heard yet that it has left. */
  #askForRelease(suspects: Set<Element>): void {
    const owners = new Set([...suspects].map((element) => claimed.get(element)));
    for (const owner of owners) {
      if (!owner || owner === this) continue;
      const left = [...suspects].filter(
        (element) => claimed.get(element) === owner && !owner.root.contains(element),
      );
      owner.update(new Set(left));
    }
  }

  #dismiss(element: Element): void {
    this.#cast.get(element)?.group?.elements.delete(element);
    this.#cast.delete(element);
    claimed.delete(element);
  }

  #admit(signature: string, elements: Element[]): Group[] {
    for (const element of elements) {
      claimed.set(element, this);
      this.#cast.set(element, { signature });
      if (revealed.get(element) === signature) uncloak(element);
    }
    const waiting = elements.filter((element) => revealed.get(element) !== signature);
    const markup = waiting[0] && forgiving(waiting, () => readMarkup(JSON.parse(signature)));
    if (!markup) return [];
    const size = markup.plain ? MOST_SHARING : 1;
    return Array.from({ length: Math.ceil(waiting.length / size) }, (_, index) => {
      const group = new Group(new Set(waiting.slice(index * size, (index + 1) * size)), signature, markup);
      for (const member of group.elements) this.#cast.set(member, { signature, group });
      return group;
    });
  }

  #refresh(groups: Group[]): void {
    const attempt = <Result>(group: Group, work: () => Result): Result | undefined =>
      forgiving([...group.elements], work, () => group.elements.clear());
    const jobs = groups.map((group) => [group, attempt(group, () => group.plan())] as const);
    if (!jobs.some(([, job]) => job)) return;
    this.context.add(() => {
      for (const [group, job] of jobs) if (job) attempt(group, job);
    });
  }
}
