// Frames that say in their pixels which one they are, a server for them, and probes that read them back.
import { crc32, deflateSync } from "node:zlib";
import { eventually } from "./probes.js";

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

/** A PNG of 200 × 100 whose red is `number` and whose green is `set`, with a blue 40 px square in the middle. */
export function numberedFrame(number, set = 0) {
  const [width, height] = [200, 100];
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 2, 0, 0, 0]);
  const stride = 1 + width * 3;
  const rows = Buffer.alloc(height * stride);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inSquare = x >= 80 && x < 120 && y >= 30 && y < 70;
      rows.set([number, set, inSquare ? 255 : 0], y * stride + 1 + x * 3);
    }
  }
  const chunks = [chunk("IHDR", header), chunk("IDAT", deflateSync(rows)), chunk("IEND", Buffer.alloc(0))];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

/**
 * Serves frames 1 to `count` as `<folder>0001.<ext>`, uncached, and logs the numbers `requested` and `aborted`.
 * `faults` maps a number to "missing", "corrupt" or "dropped". With `held`, answers wait for `release`.
 */
export function serveFrames(
  serve,
  count,
  { folder = "/spin/", ext = "png", set, faults = {}, held, headers } = {},
) {
  const waiting = [];
  let allowed = held ? 0 : Infinity;
  const log = {
    requested: [],
    aborted: [],
    answered: [],
    /** Lets `more` answers through, in the order they were asked for. */
    release(more = Infinity) {
      for (allowed += more; allowed > 0 && waiting[0]; allowed--) waiting.shift()();
    },
  };
  for (let number = 1; number <= count; number++) {
    serve(`${folder}${String(number).padStart(4, "0")}.${ext}`, (request, response) => {
      log.requested.push(number);
      response.on("close", () => response.writableEnded || log.aborted.push(number));
      waiting.push(() => {
        const fault = faults[number];
        log.answered.push(number);
        if (fault === "dropped") return request.socket.destroy();
        response.writeHead(fault === "missing" ? 404 : 200, { "cache-control": "no-store", ...headers });
        response.end(fault ? "<p>No image" : numberedFrame(number, set));
      });
      log.release(0);
    });
  }
  return log;
}

export const CANVAS = `<canvas role="img" aria-label="A lamp" style="display:block;width:400px;height:200px"></canvas>`;

/** Page code: `pixel()` reads the canvas, `bitmaps` counts decoded frames, and `draws` counts what is drawn. */
export const INSTRUMENTS = `
  window.pixel = (canvas = $("canvas")) => {
    const copy = new OffscreenCanvas(1, 1).getContext("2d");
    draw.call(copy, canvas, canvas.width >> 1, canvas.height >> 1, 1, 1, 0, 0, 1, 1);
    return [...copy.getImageData(0, 0, 1, 1).data];
  };
  const draw = OffscreenCanvasRenderingContext2D.prototype.drawImage;
  const { drawImage } = CanvasRenderingContext2D.prototype;
  window.draws = 0;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    window.draws++;
    drawImage.apply(this, args);
  };
  const { createImageBitmap } = window;
  const made = [];
  window.bitmaps = { peak: 0, sources: new Set(), get open() { return made.filter((one) => one.width).length; } };
  window.createImageBitmap = async (source) => {
    bitmaps.sources.add(source.constructor.name);
    made.push(await createImageBitmap(source));
    bitmaps.peak = Math.max(bitmaps.peak, bitmaps.open);
    return made.at(-1);
  };`;

/** Makes the timeline "spin" of `count` frames. `window.loaded` and `window.failed` collect its reports. */
export const spin = (page, count, options, config) =>
  page.evaluate(
    ([totalFrames, own, rest]) => {
      Object.assign(window, { loaded: [], failed: [] });
      const reports = {
        onLoadProgress: (fraction) => window.loaded.push(fraction),
        onError: (error, url) => window.failed.push(new URL(url).pathname),
      };
      const imageSequence = { urls: "/spin/", ext: "png", totalFrames, ...reports, ...own };
      Motion("spin", "canvas", { imageSequence, ...rest });
    },
    [count, options, config],
  );

export const seek = (page, progress) => page.evaluate((to) => void Motion("spin").progress(to), progress);

/** Waits until the canvas shows that frame; 0 is a blank canvas. */
export const expectFrame = (page, number) => eventually(page, () => window.pixel()[0], number);

export const expectLoaded = (page) => eventually(page, () => window.loaded.at(-1), 1);

/** Takes out what the browser itself logs about requests that fail. */
export function forgiveFailedRequests(logs) {
  logs.errors = logs.errors.filter(
    (error) => !/Failed to load resource|CORS|Cross-Origin|corrupt/.test(error),
  );
}
