/** A number with thousands separators and exactly `decimals` decimals. */
export const number = (value, decimals = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** A Markdown table, padded so that it also reads well in a terminal. All but the first column align right. */
export function table(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const pad = (text, column) => (column ? text.padStart(widths[column]) : text.padEnd(widths[column]));
  const rule = widths.map((width, column) => (column ? ":".padStart(width, "-") : "-".repeat(width)));
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

/** The first line of an error, without Playwright's prefix or a full stop. */
export const reasonOf = (error) => error.message.split("\n")[0].replace(/^page\.\w+: (\w*Error: )?|\.$/g, "");
