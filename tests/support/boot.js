// Runs in every test page, and gives `page.evaluate` the package and a few helpers as globals.
import * as cuelight from "cuelight";
import { gsap } from "gsap";

const $ = (selector) => document.querySelector(selector);
const $$ = (selector) => [...document.querySelectorAll(selector)];

function element(target) {
  const found = typeof target === "string" ? $(target) : target;
  if (!found) throw new Error(`No element for ${target}`);
  return found;
}

/** A computed value, by its CSS name, camel-case name or custom property. */
function css(target, property) {
  const style = getComputedStyle(element(target));
  return style[property] ?? style.getPropertyValue(property);
}

const box = (target) => element(target).getBoundingClientRect().toJSON();

async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

function scrollToY(top) {
  scrollTo({ top, behavior: "instant" });
  return frames();
}

Object.assign(window, { Motion: cuelight.Motion, cuelight, gsap, $, $$, css, box, frames, scrollToY });
