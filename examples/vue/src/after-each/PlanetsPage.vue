<script setup lang="ts">
import { onMounted } from "vue";
import { animateHero, animateList } from "../animations";
import PlanetSections from "../components/PlanetSections.vue";

onMounted(() => {
  animateHero();
  animateList();
});
</script>

<template>
  <PlanetSections />
</template>
