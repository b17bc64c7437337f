<script setup lang="ts">
import { Motion } from "cuelight";
import { onMounted, onUnmounted } from "vue";
import { animateHero, animateList } from "../animations";
import PlanetSections from "../components/PlanetSections.vue";

onMounted(() => {
  animateHero();
  animateList();
});
onUnmounted(() => ["hero", "list"].forEach((name) => Motion.kill(name)));
</script>

<template>
  <PlanetSections />
</template>
