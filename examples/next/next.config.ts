import type { NextConfig } from "next";

// With Cache Components, Next hides the route you leave instead of unmounting it.
const cacheComponents = Boolean(process.env.CACHE_COMPONENTS);

export default {
  // Next would otherwise write instruction files here, and look online for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
  cacheComponents,
  partialPrefetching: cacheComponents,
  distDir: cacheComponents ? ".next-cached" : ".next",
  reactStrictMode: true,
  // Next would otherwise take the repository around this folder for the project.
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
