<script setup lang="ts">
const planets = [
  { name: "Mercury", look: "Low in the twilight" },
  { name: "Venus", look: "The brightest" },
  { name: "Mars", look: "Rusty orange" },
  { name: "Jupiter", look: "Steady and cream" },
  { name: "Saturn", look: "Pale gold" },
];
</script>

<template>
  <section class="hero">
    <h1>Planets</h1>
    <p>Five of them need no telescope.</p>
  </section>
  <section class="list">
    <h2>What to look for</h2>
    <ul>
      <li v-for="{ name, look } in planets" :key="name">
        <b>{{ name }}</b> {{ look }}
      </li>
    </ul>
  </section>
</template>
