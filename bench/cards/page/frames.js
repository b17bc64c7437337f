/** Resolves after `count` frames, the last one painted. `onFrame` runs in each and may return true to stop early. */
export function frames(count, onFrame) {
  return new Promise((resolve, reject) => {
    let frame = 0;
    requestAnimationFrame(function step() {
      try {
        frame += 1;
        if (onFrame?.(frame) !== true && frame < count) requestAnimationFrame(step);
        else scheduler.postTask(resolve, { priority: "user-blocking" });
      } catch (error) {
        reject(error);
      }
    });
  });
}
