import { attempt } from "../../context/attempt";
import type { EffectContext } from "../../sdk/defineEffect";
import { isOurs } from "./makePart";
import { findRuns, holdsProse, TextRun } from "./TextRun";

/** What an effect does with an element's text: at first, and whenever that or the claims on it change. */
export interface TextUser {
  /** Looks at the runs. Every claim on them does so before any of them dresses; inner elements come first. */
  plan(runs: TextRun[]): void;
  /** Puts its content on the page. */
  dress(): void;
}

const claims = new WeakMap<Element, TextClaim[]>();

const claimsWithin = (root: Element): TextClaim[] =>
  [root, ...root.querySelectorAll("*")].flatMap((element) => claims.get(element) ?? []);

/** One effect's hold on the text of an element. It follows the app's changes, and shares with other claims. */
export class TextClaim {
  readonly #element: Element;
  readonly #user: TextUser;
  readonly #observer = new MutationObserver((records) => {
    if (!records.every((record) => isOurs(record.target))) this.redo(records);
  });
  #runs: TextRun[] = [];
  #ended = false;

  constructor({ element, scope, onRestore }: EffectContext, user: TextUser) {
    this.#element = element;
    this.#user = user;
    this.lead();
    this.#observer.observe(element, { subtree: true, childList: true, characterData: true });
    onRestore(() => this.redo());
    // After `kill(false)` the page stays as it is until the text next changes, which must still show.
    scope.add(() => (this.#ended = true));
  }

  /** Of the claims on one element, the one that led last dresses last. */
  lead(): void {
    claims.set(this.#element, [...this.#others(), this]);
  }

  #others(): TextClaim[] {
    return claims.get(this.#element)?.filter((claim) => claim !== this) ?? [];
  }

  /** Gives the app's text back, here and wherever claims overlap this one, and has those that live start anew. */
  redo(records: MutationRecord[] = []): void {
    let root = this.#element;
    for (let above: Element | null = root; above; above = above.parentElement) {
      if (claims.get(above)?.[0]) root = above;
    }
    const all = claimsWithin(root);
    const changes = records.concat(all.flatMap((claim) => claim.#observer.takeRecords()));
    const rewritten = new Set(changes.map((record) => record.target));
    for (const claim of all) {
      for (const run of claim.#runs) run.uncover(rewritten);
      if (!claim.#ended) continue;
      claim.#observer.disconnect();
      claims.set(claim.#element, claim.#others());
    }

    const live = all.filter((claim) => !claim.#ended);
    const known = new Map<Node, TextRun>();
    for (const claim of live) claim.#findRuns(known);
    for (const claim of [...live].reverse()) attempt(() => claim.#user.plan(claim.#runs));
    for (const claim of live) attempt(() => claim.#user.dress());
    for (const claim of live) claim.#observer.takeRecords();
  }

  /** An element with no text has one empty run, for an effect to write in. */
  #findRuns(known: Map<Node, TextRun>): void {
    const element = this.#element;
    this.#runs = findRuns(element, known);
    if (this.#runs[0] || !holdsProse(element)) return;
    if (!known.has(element)) known.set(element, new TextRun(element, []));
    this.#runs = [known.get(element)!];
  }
}
