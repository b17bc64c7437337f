<script>
  import { Motion } from "cuelight";
  import { motion, useInView, useMotion, useScrollProgress, useSmoothScroll } from "cuelight/svelte";

  const { x, label } = $props();
  let section = $state();
  let far = $state();
  const context = useMotion(() => Motion("items", ".item", { to: { x }, duration: 0.05 }).onPageLoad(), {
    scope: () => section,
    deps: () => [x],
  });
  const progress = useScrollProgress(() => far);
  const inView = useInView(() => far);
  globalThis.scroller = useSmoothScroll();
  const report = (text) => () => (globalThis.completed = text);
</script>

<section bind:this={section}>
  <button onclick={() => context.add(() => Motion.set(".item", { opacity: 0.5 }))}>{label}</button>
  <p class="item">Item</p>
  <h1 use:motion={{ timeline: "title", trigger: "onPageLoad", to: { x }, duration: 0.05, onComplete: report(label) }}>Title</h1>
  <div id="far" bind:this={far}></div>
  <output>{$progress.toFixed(2)} {$inView}</output>
</section>
