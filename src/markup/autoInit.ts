import { Motion, type Context, type ContextRoot } from "cuelight";
import { isOurs, MARK } from "./attributes";
import { Director } from "./Director";

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** The marked elements in a node, itself included. */
function markedIn(node: Node): Element[] {
  const inside = [...((node as ParentNode).querySelectorAll?.(`[${MARK}]`) ?? [])];
  return isElement(node) && node.hasAttribute(MARK) ? [node, ...inside] : inside;
}

function follow(root: ParentNode, context: Context): () => void {
  const director = new Director(root, context);
  const observer = new MutationObserver((records) => {
    const suspects = new Set<Element>();
    const parents = new Set<Node>();
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      if (attributeName === null) {
        parents.add(target);
        for (const element of [...removedNodes, ...addedNodes].flatMap(markedIn)) suspects.add(element);
      } else if (isOurs(attributeName)) {
        suspects.add(target as Element);
        // A child with a mark of its own is no longer its container's.
        if (target.parentNode) parents.add(target.parentNode);
      }
    }
    director.update(suspects, parents);
  });
  // Plug-ins bring options of their own, so there is no list of attributes to filter by.
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  director.update(new Set(markedIn(root)));
  return () => {
    observer.disconnect();
    director.end();
  };
}

/**
 * Animates the elements in `root` that have a `data-motion` attribute, and follows them as they are added,
 * changed and removed. `revert()` on the context ends it all. Default root: the document.
 */
export function autoInit(root?: ContextRoot): Context {
  return Motion.context((context) => {
    const found = typeof root === "string" ? document.querySelector(root) : root;
    return found !== null && follow(found ?? document, context);
  }, root);
}
