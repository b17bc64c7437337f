import { Motion } from "cuelight";
import {
  InViewController,
  motion,
  MotionController,
  ScrollProgressController,
  SmoothScrollController,
} from "cuelight/lit";
import { css, html, LitElement } from "lit";

export class App extends LitElement {
  static properties = { x: {}, label: {} };
  static styles = css`
    section {
      position: relative;
      height: 4000px;
    }
    #far {
      position: absolute;
      top: 2000px;
      width: 100px;
      height: 200px;
    }
  `;

  #far = () => this.renderRoot.querySelector("#far");
  #motion = new MotionController(
    this,
    () => Motion("items", ".item", { to: { x: this.x }, duration: 0.05 }).onPageLoad(),
    () => [this.x],
  );
  #progress = new ScrollProgressController(this, this.#far);
  #inView = new InViewController(this, this.#far);

  constructor() {
    super();
    globalThis.scroller = new SmoothScrollController(this, { lerp: 0.5 }).value;
  }

  render() {
    const { x, label } = this;
    const onComplete = () => (globalThis.completed = label);
    const state = `${this.#progress.value.toFixed(2)} ${this.#inView.value}`;
    return html`<section>
      <button @click=${() => this.#motion.add(() => Motion.set(".item", { opacity: 0.5 }))}>${label}</button>
      <p class="item">Item</p>
      <h1
        ${motion({ timeline: "title", trigger: { onPageLoad: { target: ".item" } }, to: { x }, duration: 0.05, onComplete })}
      >
        Title
      </h1>
      <div id="far"></div>
      <output>${state}</output>
    </section>`;
  }
}
