<script>
  import { useSmoothScroll } from "cuelight/svelte";
  import Page from "./Page.svelte";

  const props = $props();
  useSmoothScroll({ lerp: 0.5 });
</script>

<Page {...props} />
