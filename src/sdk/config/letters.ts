/** Equal for `fade-up`, `Fade Up` and `fadeUp`. */
export const letters = (text: unknown): string =>
  String(text)
    .toLowerCase()
    .replace(/[\s_-]/g, "");
