/**
 * For `page.addInitScript`. Gives the page `leaks()`: how many listeners, observers, timers, ticker callbacks
 * and ScrollTriggers are live. Only what a script served from /dist has set up is counted as a listener or timer.
 */
export function watchLeaks() {
  const isOurs = () => /\/dist\//.test(new Error().stack.split("\n").slice(2, 4).join());
  let listeners = [];
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    if (isOurs()) listeners.push([this, type, listener]);
    add.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    listeners = listeners.filter(
      ([source, name, other]) => source !== this || name !== type || other !== listener,
    );
    remove.call(this, type, listener, options);
  };

  const observers = new Set();
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      if (isOurs()) observers.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      observers.delete(this);
      disconnect.call(this);
    };
  }

  const timers = new Set();
  const { setTimeout: start, clearTimeout: stop } = window;
  window.setTimeout = (callback, ...rest) => {
    const id = start((...args) => (timers.delete(id), callback(...args)), ...rest);
    if (isOurs()) timers.add(id);
    return id;
  };
  window.clearTimeout = (id) => (timers.delete(id), stop(id));

  window.leaks = () => ({
    listeners: listeners.length,
    observers: observers.size,
    timers: timers.size,
    // GSAP's own root timeline is always there.
    tickerCallbacks: gsap.ticker._listeners.length - 1,
    scrollTriggers: gsap.core.globals().ScrollTrigger?.getAll().length ?? 0,
    // A child that inherits an animated value runs the app's own transition for it.
    animations: document.getAnimations().filter((one) => !/^(color|visibility)$/.test(one.transitionProperty))
      .length,
  });
}

export const NO_LEAKS = {
  listeners: 0,
  observers: 0,
  timers: 0,
  tickerCallbacks: 0,
  scrollTriggers: 0,
  animations: 0,
};
