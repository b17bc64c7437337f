<script setup lang="ts">
import { useSmoothScroll, vMotion } from "cuelight/vue";
import SiteLayout from "../components/SiteLayout.vue";

useSmoothScroll();
</script>

<template>
  <SiteLayout>
    <RouterView v-slot="{ Component }">
      <Transition mode="out-in">
        <KeepAlive include="TonightPage">
          <component :is="Component" />
        </KeepAlive>
      </Transition>
    </RouterView>
  </SiteLayout>
  <footer v-motion="{ from: { opacity: 0, y: 24 }, trigger: 'onInView' }">Clear skies!</footer>
</template>

<style>
.v-leave-active {
  opacity: 0;
  transition: opacity 0.15s;
}
</style>
