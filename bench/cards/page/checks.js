import { frames } from "./frames.js";
import { CARD, RISE } from "./inputs.js";

const PATIENCE_FRAMES = 120;
/** Libraries differ in whether a card's range is measured with or without its rise. */
const SCRUB_TOLERANCE = 0.05;

const allCards = () => [...document.querySelectorAll(CARD)];
// Offsets ignore transforms, so these are resting positions.
const topOf = (card) => card.offsetTop - scrollY;
const bottomOf = (card) => topOf(card) + card.offsetHeight;

/** How far along a card looks, from 0 to 1, by its opacity and by its position. */
function progressOf(card) {
  const { opacity, transform, translate } = getComputedStyle(card);
  const y = new DOMMatrix(transform).m42 + parseFloat(translate.split(" ")[1] ?? 0);
  return [Number(opacity), 1 - y / RISE];
}

const isAtRest = (card) => progressOf(card).every((progress) => Math.abs(progress - 1) < 0.001);
const isMidway = (card) => progressOf(card).every((progress) => progress > 0 && progress < 1);

async function expectSoon(isTrue, complaint) {
  let passed = isTrue();
  if (!passed) await frames(PATIENCE_FRAMES, () => (passed = isTrue()));
  if (!passed) throw new Error(complaint);
}

export const countWaiting = () => allCards().filter((card) => topOf(card) >= innerHeight).length;

export async function expectAllAtRest() {
  await expectSoon(() => allCards().every(isAtRest), "some cards did not come to rest");
}

export async function expectReveal() {
  const passed = allCards().filter((card) => bottomOf(card) < 0);
  if (passed.length === 0) throw new Error("the page did not scroll");
  await expectSoon(() => passed.every(isAtRest), "cards that were scrolled past are not at rest");

  const next = allCards().find((card) => topOf(card) > innerHeight);
  if (progressOf(next)[0] > 0) throw new Error("a card about to enter the screen is not hidden");
  scrollBy(0, bottomOf(next) - innerHeight);
  await expectSoon(() => isMidway(next), "a card that entered the screen did not fade and rise");
}

export async function expectPlaying() {
  const cards = allCards().filter((card) => topOf(card) < innerHeight);
  const before = cards.map(progressOf);
  const hasAdvanced = (card, index) =>
    progressOf(card).every((progress, part) => progress > before[index][part]);
  if (!cards.every(isMidway)) throw new Error("cards on screen are not midway");
  await expectSoon(() => cards.every(hasAdvanced), "cards on screen stand still");
}

export async function expectScrub() {
  const visible = allCards().filter((card) => bottomOf(card) > 0 && topOf(card) < innerHeight);
  const followsScroll = (card) => {
    const expected = (innerHeight - topOf(card)) / (innerHeight + card.offsetHeight);
    return progressOf(card).every((progress) => Math.abs(progress - expected) < SCRUB_TOLERANCE);
  };
  await expectSoon(() => visible.every(followsScroll), "cards on screen do not follow the scroll position");
}
