/** Builds an element. Strings among `children` stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function makeButton(text: string, label: string, act: () => void): HTMLButtonElement {
  const button = make("button", { "aria-label": label, title: label }, text);
  button.addEventListener("click", act);
  return button;
}

/** Writes only a change, so that a panel at rest causes no layout. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
