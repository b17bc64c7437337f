const written = /* @__PURE__ */ new Map<Element, Set<string>>();

function cancelAll(): void {
  // All are read first, so that styles are computed once. jsdom has no `getAnimations`.
  const started = [...written].flatMap(([element, properties]) =>
    (element.getAnimations?.() ?? []).filter((one) =>
      properties.has((one as CSSTransition).transitionProperty),
    ),
  );
  written.clear();
  for (const transition of started) transition.cancel();
}

/** Has styles that were just written show in the next paint, though the app's CSS says `transition: all`. */
export function skipTransitions(element: Element, properties: string[]): void {
  if (!written.size) queueMicrotask(cancelAll);
  written.set(element, new Set([...(written.get(element) ?? []), ...properties]));
}
