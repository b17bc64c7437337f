import { scrollBehavior } from "cuelight/vue";
import { createApp } from "vue";
import { createRouter, createWebHistory } from "vue-router";
import App from "./App.vue";
import PlanetsPage from "./PlanetsPage.vue";
import TonightPage from "./TonightPage.vue";

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: "/", component: TonightPage },
    { path: "/planets", component: PlanetsPage },
  ],
  scrollBehavior,
});

createApp(App).use(router).mount("#app");
