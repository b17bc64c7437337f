type Callback = (...args: unknown[]) => unknown;

/** The function that each stand-in calls. */
const latest = new WeakMap<object, Callback>();

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** A prop that is `undefined` is one that was not given. */
const given = (data: object): [string, unknown][] =>
  Object.entries(data).filter(([, value]) => value !== undefined);

/** A deep copy of props, which later changes to them do not reach. Functions become stand-ins. */
export function snapshot<Value>(value: Value): Value {
  if (typeof value === "function") {
    const standIn: Callback = (...args) => latest.get(standIn)!(...args);
    latest.set(standIn, value as Callback);
    return standIn as Value;
  }
  if (Array.isArray(value)) return value.map(snapshot) as Value;
  if (!isData(value)) return value;
  return Object.fromEntries(given(value).map(([key, item]) => [key, snapshot(item)])) as Value;
}

/**
 * Whether `next` has the same values as a snapshot. A render makes its functions anew, so any two count as
 * the same, and the snapshot's stand-ins call the new ones from here on.
 */
export function catchUp(kept: unknown, next: unknown): boolean {
  if (typeof kept === "function" && typeof next === "function") return !!latest.set(kept, next as Callback);
  if (!isData(kept) || !isData(next)) return Object.is(kept, next);
  const entries = given(next);
  return entries.length === given(kept).length && entries.every(([key, item]) => catchUp(kept[key], item));
}
