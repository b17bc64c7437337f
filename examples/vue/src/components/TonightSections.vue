<script setup lang="ts">
import type { Star } from "../useStars";

defineProps<{ stars?: Star[] }>();
</script>

<template>
  <section class="hero">
    <h1>Tonight</h1>
    <p>Scroll down, and look up.</p>
  </section>
  <section class="eclipse">
    <div class="moon"><div class="shadow" /></div>
    <h2>The Moon leaves Earth’s shadow</h2>
  </section>
  <section class="list">
    <h2>The brightest stars</h2>
    <ul>
      <li v-for="{ name, constellation } in stars" :key="name">
        <b>{{ name }}</b> {{ constellation }}
      </li>
    </ul>
  </section>
</template>
