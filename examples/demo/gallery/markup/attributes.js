import { autoInit } from "cuelight/markup";

// <h1 data-motion="blur-up" data-motion-duration="800ms">
// <div data-motion="zoom-up" data-motion-stagger="120ms">
// <button data-motion="tada" data-motion-on="click">
autoInit();
