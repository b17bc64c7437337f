import { Motion } from "cuelight";
import { createApp } from "vue";
import { createRouter, createWebHistory } from "vue-router";
import SiteLayout from "../components/SiteLayout.vue";
import PlanetsPage from "./PlanetsPage.vue";
import TonightPage from "./TonightPage.vue";

const router = createRouter({
  history: createWebHistory("/lifecycle"),
  routes: [
    { path: "/", component: TonightPage },
    { path: "/planets", component: PlanetsPage },
  ],
  scrollBehavior: (_to, _from, saved) => saved ?? { top: 0 },
});

Motion.smoothScroll();
createApp(SiteLayout).use(router).mount("#app");
