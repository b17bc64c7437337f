// Each player gets the canvas and the frames' URLs, and says when it can be scrubbed and when all is in.
import { Motion } from "cuelight";

const LENGTH = 3000;

/** The usual hand-written player: load everything, then draw on scroll. */
const preloading = (load) => (canvas, urls) => {
  const loaded = Promise.all(urls.map(load)).then((frames) => {
    Object.assign(canvas, { width: canvas.clientWidth * 1.25, height: canvas.clientHeight * 1.25 });
    const draw = () => {
      const frame = frames[Math.round((scrollY / LENGTH) * (frames.length - 1))];
      canvas.getContext("2d").drawImage(frame, 0, 0, canvas.width, canvas.height);
    };
    addEventListener("scroll", draw);
    draw();
  });
  return { scrubbable: loaded, loaded };
};

function cuelight(canvas, urls, cors) {
  const [scrubbable, loaded] = [Promise.withResolvers(), Promise.withResolvers()];
  function onLoadProgress(fraction) {
    if (fraction >= 0.1) scrubbable.resolve();
    if (fraction === 1) loaded.resolve();
  }
  Motion("spin", canvas, { imageSequence: { urls, cors, onLoadProgress } }).onScroll({
    range: "page",
    scrub: true,
  });
  return { scrubbable: scrubbable.promise, loaded: loaded.promise };
}

export const players = {
  cuelight,
  cuelightWithoutCors: (canvas, urls) => cuelight(canvas, urls, false),
  bitmaps: preloading(async (url) => createImageBitmap(await (await fetch(url)).blob())),
  images: preloading(
    (src) =>
      new Promise((resolve) => Object.assign(new Image(), { src, onload: ({ target }) => resolve(target) })),
  ),
};
