import { Motion } from "cuelight";
import * as adapter from "cuelight/solid";

function Page(props) {
  // eslint-disable-next-line no-unused-vars -- It is used as `use:motion`.
  const { createInView, createMotion, createScrollProgress, createSmoothScroll, motion } = adapter;
  let section, far;
  const context = createMotion(
    () => Motion("items", ".item", { to: { x: props.x }, duration: 0.05 }).onPageLoad(),
    { scope: () => section },
  );
  const progress = createScrollProgress(() => far);
  const inView = createInView(() => far);
  globalThis.scroller = createSmoothScroll();
  const report = (label) => () => (globalThis.completed = label);
  return (
    <section ref={(element) => (section = element)}>
      <button onClick={() => context.add(() => Motion.set(".item", { opacity: 0.5 }))}>{props.label}</button>
      <p class="item">Item</p>
      <h1
        use:motion={{
          timeline: "title",
          trigger: "onPageLoad",
          to: { x: props.x },
          duration: 0.05,
          onComplete: report(props.label),
        }}
      >
        Title
      </h1>
      <div id="far" ref={(element) => (far = element)} />
      <output>{`${progress().toFixed(2)} ${inView()}`}</output>
    </section>
  );
}

export function App(props) {
  adapter.createSmoothScroll({ lerp: 0.5 });
  return <Page {...props} />;
}
