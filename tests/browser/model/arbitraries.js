// What the lists of commands are made of.
import fc from "fast-check";

export const pick = fc.constantFrom;
export const optional = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
export const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
export const command = (type, model = {}) =>
  fc.record({ type: pick(type), ...model }, { noNullPrototype: true });

export const name = pick("a", "b", "c");
/** One of two contexts, or none. */
export const context = pick(null, 0, 1);
