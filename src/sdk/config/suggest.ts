function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    const above = row;
    row = [above[0]! + 1];
    for (let i = 0; i < b.length; i++) {
      row.push(Math.min(row[i]! + 1, above[i + 1]! + 1, above[i]! + (letter === b[i] ? 0 : 1)));
    }
  }
  return row.at(-1)!;
}

/** " Did you mean …?" with the known words nearest to `word`, or nothing if none is near. */
export function suggest(word: string, known: string[]): string {
  const typed = word.slice(0, 64).toLowerCase();
  const near = known
    .map((name) => [editDistance(typed, name.toLowerCase()), `\`${name}\``] as const)
    .filter(([distance]) => distance <= 1 + typed.length / 4)
    .sort(([a], [b]) => a - b)
    .slice(0, 3);
  return near.length ? ` Did you mean ${near.map(([, name]) => name).join(" or ")}?` : "";
}
