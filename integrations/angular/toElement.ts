import { ElementRef } from "@angular/core";

/** A `viewChild` signal, or any other function that gives an element. */
export type ElementSource = () => Element | ElementRef<Element> | null | undefined;

export function toElement(source: ElementSource): Element | null {
  const value = source();
  return value instanceof ElementRef ? value.nativeElement : (value ?? null);
}
