import { Motion, MotionError, type Context } from "cuelight";
import { bindAnimation, type MotionProps } from "../shared/bindAnimation";

const ATTRIBUTE = "data-cuelight";

function refuseFunctions(key: string, value: unknown): unknown {
  if (typeof value !== "function") return value;
  throw new MotionError(
    "invalid-value",
    key,
    "is a function, which HTML cannot hold. Use Motion() in `onPage`.",
  );
}

/** The attribute that has `animateAll` animate an element: `<h1 {...animate({ from: { y: 24 } })}>`. */
export function animate(props: MotionProps): { "data-cuelight": string } {
  return { [ATTRIBUTE]: JSON.stringify(props, refuseFunctions) };
}

function follow(element: Element): () => void {
  const binding = bindAnimation();
  const update = (): void => {
    try {
      binding.update([element, JSON.parse(element.getAttribute(ATTRIBUTE) ?? "null")]);
    } catch (error) {
      // One element's mistake must not stop the others.
      console.warn(`[cuelight] \`${ATTRIBUTE}\` was passed over: ${(error as Error).message}`, element);
    }
  };
  const observer = new MutationObserver(update);
  observer.observe(element, { attributeFilter: [ATTRIBUTE] });
  update();
  return () => {
    observer.disconnect();
    binding.revert();
  };
}

/** Animates the elements that carry `animate`'s attribute, and follows changes to it: `onPage(() => animateAll())`. */
export function animateAll(root?: ParentNode): Context {
  return Motion.context((context) => {
    for (const element of (root ?? document).querySelectorAll(`[${ATTRIBUTE}]`))
      context.add(() => follow(element));
  });
}
