<script setup lang="ts">
import { useMotion } from "cuelight/vue";
import { useTemplateRef } from "vue";
import { animateEclipse, animateHero, animateList } from "../animations";
import TonightSections from "../components/TonightSections.vue";
import { useStars } from "../useStars";

const scope = useTemplateRef("page");
const stars = useStars();

useMotion(animateHero, { scope });
useMotion(animateEclipse, { scope });
useMotion(() => stars.value && animateList(), { scope, deps: [stars] });
</script>

<template>
  <div ref="page"><TonightSections :stars /></div>
</template>
