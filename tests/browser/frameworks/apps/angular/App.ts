import { Component, input, signal, viewChild, type ElementRef } from "@angular/core";
import { Motion } from "cuelight";
import {
  injectInView,
  injectMotion,
  injectScrollProgress,
  injectSmoothScroll,
  MotionDirective,
} from "cuelight/angular";

@Component({
  selector: "test-page",
  imports: [MotionDirective],
  template: `<section>
    <button (click)="dim()">{{ label() }}</button>
    <p class="item">Item</p>
    <h1
      [motion]="{
        timeline: 'title',
        trigger: 'onPageLoad',
        to: { x: x() },
        duration: 0.05,
        onComplete: report(label()),
      }"
    >
      Title
    </h1>
    <div id="far" #far></div>
    <output>{{ progress().toFixed(2) }} {{ inView() }}</output>
  </section>`,
})
export class Page {
  x = input.required<number>();
  label = input.required<string>();
  far = viewChild<ElementRef<Element>>("far");
  context = injectMotion(() => {
    noteZone();
    Motion("items", ".item", { to: { x: this.x() }, duration: 0.05 }).onPageLoad();
  });
  progress = injectScrollProgress(this.far);
  inView = injectInView(this.far);
  report = (completed: string) => () => void Object.assign(globalThis, { completed });

  constructor() {
    Object.assign(globalThis, { scroller: injectSmoothScroll() });
  }

  dim() {
    this.context.add(() => {
      noteZone();
      Motion.set(".item", { opacity: 0.5 });
      Motion("endless", { value: 0 }, { to: { value: 1 }, repeat: -1, onUpdate: noteZone }).play();
    });
  }
}

/** Keeps the names of the zones that set-ups and frames have run in. */
function noteZone() {
  const page = globalThis as unknown as { zones?: string[]; Zone: { current: { name: string } } };
  (page.zones ??= []).push(page.Zone.current.name);
}

export const props = signal({ x: 0, label: "" });

@Component({
  selector: "test-app",
  imports: [Page],
  template: `<test-page [x]="props().x" [label]="props().label" />`,
})
export class App {
  props = props;
  scroller = injectSmoothScroll({ lerp: 0.5 });
}
