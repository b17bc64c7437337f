/** The parent in the tree as rendered, through slots and shadow roots. */
export const parentOf = (element: Element): HTMLElement | null =>
  element.assignedSlot ??
  element.parentElement ??
  ((element.parentNode as ShadowRoot | null)?.host as HTMLElement);
