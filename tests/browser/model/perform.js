// Runs in the page, which is in a frame so that a sequence can resize its window.
import * as scenes from "cuelight/scenes";
import { Edits } from "./Edits.js";
import { markupActions } from "./markupActions.js";

/** What the SDK's registry has to look like: for each name, the contexts of the calls that may still be live. */
class Model {
  names = new Map();
  /** The markup readers that are running. They make timelines under names of their own. */
  readers = [];

  create(name, context) {
    this.names.set(name, [...(this.names.get(name) ?? []), context]);
  }

  revert(context) {
    this.readers = this.readers.filter((reader) => reader.context !== context);
    for (const [name, contexts] of this.names)
      this.names.set(
        name,
        contexts.filter((other) => other !== context),
      );
  }

  /** A name that has been ended is gone, and no name has more timelines than calls. */
  check() {
    for (const name of Motion.getNames()) {
      if (this.readers[0] && /^mark/.test(name)) continue;
      const most = this.names.get(name)?.length ?? 0;
      if (Motion.getAll(name).length > most) throw new Error(`"${name}" has outlived its end`);
    }
  }
}

function actions(model, edits) {
  const contexts = [];
  const within = (context, work) => {
    if (context === null) work();
    else (contexts[context] ??= Motion.context(() => {})).add(() => void work());
  };
  const actOn = (name, act) => Motion.getAll(name).forEach(act);
  return {
    ...markupActions(model, within, edits),
    create({ name, steps, triggers, context }) {
      within(context, () => {
        const { target, ...config } = steps[0];
        const timeline = steps[1] ? Motion(name, steps) : Motion(name, target, config);
        try {
          for (const [method, ...args] of triggers) timeline[method](...args);
        } catch (error) {
          if (error.code === "timeline-cycle") return;
          throw error;
        }
        if (Motion(name) !== timeline) throw new Error("the newest timeline is not the one found");
      });
      model.create(name, context);
    },
    scene({ scene, name, target, options, context }) {
      within(context, () => {
        try {
          scenes[scene](name, target, options);
        } catch (error) {
          if (error.code !== "timeline-cycle") throw error;
        }
      });
      model.create(name, context);
    },
    control: ({ name, method }) => actOn(name, (timeline) => timeline[method]()),
    seek: ({ name, progress }) => actOn(name, (timeline) => timeline.progress(progress)),
    scroll({ top }) {
      scrollTo(0, top);
      if ($("#pane")) $("#pane").scrollTop = top / 5;
      return frames(1);
    },
    frame: () => frames(1),
    event({ target, event }) {
      if (event === "focus") $(target)?.focus();
      else $(target)?.dispatchEvent(new PointerEvent(event, { pointerType: "mouse" }));
    },
    set: ({ target, context }) => within(context, () => Motion.set(target, { y: 7, opacity: 0.6 })),
    resize({ width }) {
      frameElement.style.width = `${width}px`;
      return frames(1);
    },
    remove({ target }) {
      if ($(target)) edits.remove($(target));
    },
    async print() {
      dispatchEvent(new Event("beforeprint"));
      await null;
      dispatchEvent(new Event("afterprint"));
    },
    kill({ name }) {
      Motion.kill(name);
      model.names.delete(name);
    },
    revert({ context }) {
      contexts[context]?.revert();
      delete contexts[context];
      model.revert(context);
    },
    killAll() {
      Motion.killAll();
      model.names.clear();
    },
  };
}

/** Performs a sequence and ends what is left of it. Resolves to what is then wrong, if anything. */
export async function perform(sequence) {
  const before = document.documentElement.outerHTML;
  const problems = [];
  const onError = (event) => problems.push(event.error?.stack ?? event.message ?? String(event.reason));
  for (const type of ["error", "unhandledrejection"]) addEventListener(type, onError);
  const model = new Model();
  const edits = new Edits();
  const act = actions(model, edits);
  try {
    for (const command of sequence) {
      // Without a wait, the next command comes before the flush.
      const waiting = act[command.type](command);
      if (waiting) await waiting;
      model.check();
    }
    await null;
    for (const name of Motion.getNames()) Motion.kill(name);
  } catch (error) {
    problems.push(error.stack);
  }
  Motion.killAll();
  for (const { handle } of model.readers) handle.revert();
  edits.undo();
  await frames(1);

  const after = document.documentElement.outerHTML;
  const parting = [...before].findIndex((letter, index) => letter !== after[index]);
  if (parting >= 0)
    problems.push(`the page differs: ${after.slice(Math.max(parting - 80, 0), parting + 160)}`);
  for (const [element, html] of edits.added)
    if (element.outerHTML !== html) problems.push(`an added element differs: ${element.outerHTML}`);
  for (const [kind, count] of Object.entries(leaks())) if (count) problems.push(`${count} ${kind} left`);
  for (const type of ["error", "unhandledrejection"]) removeEventListener(type, onError);
  scrollTo(0, 0);
  return problems;
}
