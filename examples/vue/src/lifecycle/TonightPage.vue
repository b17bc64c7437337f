<script setup lang="ts">
import { Motion } from "cuelight";
import { onMounted, onUnmounted, watch } from "vue";
import { animateEclipse, animateHero, animateList } from "../animations";
import TonightSections from "../components/TonightSections.vue";
import { useStars } from "../useStars";

const stars = useStars();

onMounted(() => {
  animateHero();
  animateEclipse();
});
watch(stars, animateList, { flush: "post" });
onUnmounted(() => ["hero", "eclipse", "list"].forEach((name) => Motion.kill(name)));
</script>

<template>
  <TonightSections :stars />
</template>
