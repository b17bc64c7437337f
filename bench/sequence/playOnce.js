// Runs in the page.
const nextFrame = () => new Promise(requestAnimationFrame);

/** Counts the bytes of bitmaps that are open, and what is drawn. */
function instrument() {
  const counts = { peak: 0, draws: 0 };
  const open = new Set();
  const { createImageBitmap } = window;
  window.createImageBitmap = async (source) => {
    const bitmap = await createImageBitmap(source);
    open.add(bitmap);
    // A closed bitmap has no size.
    counts.peak = Math.max(
      counts.peak,
      [...open].reduce((sum, { width, height }) => sum + width * height * 4, 0),
    );
    return bitmap;
  };
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    counts.draws++;
    drawImage.apply(this, args);
  };
  return counts;
}

async function scrub(from, to, steps) {
  for (let step = 1; step <= steps; step++) {
    scrollTo(0, from + ((to - from) * step) / steps);
    await nextFrame();
  }
}

/** Throws unless the canvas comes to show the frame with this index. */
async function expectFrame(canvas, index) {
  const copy = new OffscreenCanvas(1, 1).getContext("2d");
  for (let tries = 0; tries < 300; tries++) {
    copy.drawImage(canvas, -16, -16);
    if (Math.round(copy.getImageData(0, 0, 1, 1).data[1] / 5) === index % 50) return;
    await nextFrame();
  }
  throw new Error(`the canvas never showed frame ${index}`);
}

/** Scrubs down as soon as the player allows, and most of the way back once all frames are in. */
export async function playOnce(player, urls, steps) {
  const canvas = document.querySelector("canvas");
  const length = document.documentElement.scrollHeight - innerHeight;
  const counts = instrument();
  const start = performance.now();
  const { scrubbable, loaded } = player(canvas, urls);
  const whenLoaded = loaded.then(() => performance.now() - start);
  await scrubbable;
  while (!counts.draws) await nextFrame();
  const scrubbableAfter = performance.now() - start;

  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  console.timeStamp("down");
  await scrub(0, length, steps);
  const loadedAfter = await whenLoaded;
  const drawsBefore = counts.draws;
  console.timeStamp("back");
  await scrub(length, length / 10, steps);
  console.timeStamp("end");
  const draws = counts.draws - drawsBefore;
  const longTaskCount = longTasks.length;
  await expectFrame(canvas, Math.round((urls.length - 1) / 10));
  return { scrubbableAfter, loadedAfter, peakBytes: counts.peak, longTasks: longTaskCount, draws };
}
