<script setup lang="ts">
import { useMotion } from "cuelight/vue";
import { useTemplateRef } from "vue";
import { animateHero, animateList } from "../animations";
import PlanetSections from "../components/PlanetSections.vue";

const scope = useTemplateRef("page");

useMotion(animateHero, { scope });
useMotion(animateList, { scope });
</script>

<template>
  <div ref="page"><PlanetSections /></div>
</template>
