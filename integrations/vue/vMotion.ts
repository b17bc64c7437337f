import { onActivated, onDeactivated, type ComponentInternalInstance, type ObjectDirective } from "vue";
import { bindAnimation, type MaybeMotionProps } from "../shared/bindAnimation";
import { afterRemoval } from "./afterRemoval";

interface Animated {
  value: MaybeMotionProps;
  show(): void;
  hide(): void;
}

interface Owner {
  active: boolean;
  elements: Set<Animated>;
}

const byElement = new WeakMap<Element, Animated>();
const byComponent = new WeakMap<ComponentInternalInstance, Owner>();

/** `<KeepAlive>` tells components, not directives. Hooks cannot be removed, so a component gets one pair. */
function ownerOf(instance?: ComponentInternalInstance): Owner {
  const known = instance && byComponent.get(instance);
  const owner = known ?? { active: true, elements: new Set<Animated>() };
  if (known || !instance) return owner;
  byComponent.set(instance, owner);
  const turn = (active: boolean) => (): void => {
    owner.active = active;
    for (const animated of owner.elements) animated[active ? "show" : "hide"]();
  };
  onActivated(turn(true), instance);
  onDeactivated(turn(false), instance);
  return owner;
}

function createAnimated(element: Element, value: MaybeMotionProps): Animated {
  const binding = bindAnimation();
  let stay: (() => void) | undefined;
  return {
    value,
    show() {
      stay?.();
      binding.update([element, this.value]);
    },
    hide() {
      stay = afterRemoval(element, binding.revert);
    },
  };
}

/** `v-motion`: animates its element. It starts again only when a value in its config changes. */
export const vMotion: ObjectDirective<Element, MaybeMotionProps> = {
  // Has a change deep within a reactive config count as an update.
  deep: true,
  mounted(element, { value, instance }) {
    const animated = createAnimated(element, value);
    const owner = ownerOf(instance?.$);
    byElement.set(element, animated);
    owner.elements.add(animated);
    if (owner.active) animated.show();
  },
  updated(element, { value, instance }) {
    const animated = byElement.get(element);
    if (!animated) return;
    animated.value = value;
    if (ownerOf(instance?.$).active) animated.show();
  },
  unmounted(element, { instance }) {
    const animated = byElement.get(element);
    if (!animated) return;
    ownerOf(instance?.$).elements.delete(animated);
    animated.hide();
  },
};
