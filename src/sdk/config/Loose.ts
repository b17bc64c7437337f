/** One of `Word`, which the editor offers, or any other string, which is checked at the call. */
export type Spelt<Word> = Word | (string & {});

type Opaque = ((...args: never) => unknown) | PromiseLike<unknown> | EventTarget;

/**
 * `Options` as TypeScript sees them once they are held in a variable: a word has become a string, and a pair a
 * list. Calls take this form, since they check their values anyway.
 */
export type Loose<Options> = Options extends string
  ? Spelt<Options>
  : Options extends number
    ? number
    : Options extends readonly (infer Item)[]
      ? readonly Loose<Item>[]
      : Options extends Opaque
        ? Options
        : keyof Options extends never
          ? Options
          : { [Key in keyof Options]: Loose<Options[Key]> };
