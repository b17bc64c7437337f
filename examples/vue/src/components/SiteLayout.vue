<template>
  <nav>
    <RouterLink to="/">Tonight</RouterLink>
    <RouterLink to="/planets">Planets</RouterLink>
  </nav>
  <main>
    <slot><RouterView /></slot>
  </main>
</template>
