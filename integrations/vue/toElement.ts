import { toValue, type ComponentPublicInstance, type MaybeRefOrGetter } from "vue";

/** An element or a component, or a ref or getter of one. */
export type ElementSource = MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>;

/** A component stands for its root element. */
export function toElement(source: ElementSource): Element | null {
  const value = toValue(source);
  const node: Node | null | undefined = value && "$el" in value ? value.$el : value;
  return node?.nodeType === 1 ? (node as Element) : null;
}
