import { Motion } from "cuelight";
import {
  Animate,
  SmoothScroll,
  useInView,
  useMotion,
  useScrollProgress,
  useSmoothScroll,
} from "cuelight/react";
import { useRef } from "react";

function Page({ x, label }) {
  const scope = useRef(null);
  const far = useRef(null);
  const motion = useMotion(() => Motion("items", ".item", { to: { x }, duration: 0.05 }).onPageLoad(), {
    scope,
    deps: [x],
  });
  const progress = useScrollProgress(far, { state: true });
  const inView = useInView(far);
  globalThis.scroller = useSmoothScroll();
  return (
    <section ref={scope}>
      <button onClick={() => motion.add(() => Motion.set(".item", { opacity: 0.5 }))}>{label}</button>
      <p className="item">Item</p>
      <Animate
        as="h1"
        timeline="title"
        trigger="onPageLoad"
        to={{ x }}
        duration={0.05}
        onComplete={() => (globalThis.completed = label)}
      >
        Title
      </Animate>
      <div id="far" ref={far} />
      <output>{`${progress.toFixed(2)} ${inView}`}</output>
    </section>
  );
}

export const App = (props) => (
  <SmoothScroll lerp={0.5}>
    <Page {...props} />
  </SmoothScroll>
);
