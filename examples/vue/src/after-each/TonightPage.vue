<script setup lang="ts">
import { onMounted, watch } from "vue";
import { animateEclipse, animateHero, animateList } from "../animations";
import TonightSections from "../components/TonightSections.vue";
import { useStars } from "../useStars";

const stars = useStars();

onMounted(() => {
  animateHero();
  animateEclipse();
});
watch(stars, animateList, { flush: "post" });
</script>

<template>
  <TonightSections :stars />
</template>
