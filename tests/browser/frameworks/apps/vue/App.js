import { Motion } from "cuelight";
import { useInView, useMotion, useScrollProgress, useSmoothScroll, vMotion } from "cuelight/vue";
import { ref } from "vue";

export const App = {
  props: ["x", "label"],
  directives: { motion: vMotion },
  setup(props) {
    const scope = ref();
    const far = ref();
    const motion = useMotion(
      () => Motion("items", ".item", { to: { x: props.x }, duration: 0.05 }).onPageLoad(),
      { scope, deps: [() => props.x] },
    );
    globalThis.scroller = useSmoothScroll({ lerp: 0.5 });
    return {
      scope,
      far,
      progress: useScrollProgress(far),
      inView: useInView(far),
      dim: () => motion.add(() => Motion.set(".item", { opacity: 0.5 })),
      report: (label) => () => (globalThis.completed = label),
    };
  },
  template: `<section ref="scope">
    <button @click="dim">{{ label }}</button>
    <p class="item">Item</p>
    <h1 v-motion="{ timeline: 'title', trigger: 'onPageLoad', to: { x }, duration: 0.05, onComplete: report(label) }">Title</h1>
    <div id="far" ref="far" />
    <output>{{ progress.toFixed(2) }} {{ inView }}</output>
  </section>`,
};
