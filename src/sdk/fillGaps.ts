/** Spaces missing places evenly between the known ones. The last defaults to 1, and the first to 0. */
export function fillGaps(given: (number | undefined)[]): number[] {
  const places = given.map(
    (place, index) => place ?? (index === given.length - 1 ? 1 : index ? undefined : 0),
  );
  let known = 0;
  places.forEach((place, index) => {
    if (place === undefined) return;
    const start = places[known]!;
    for (let between = known + 1; between < index; between++) {
      places[between] = start + ((place - start) * (between - known)) / (index - known);
    }
    known = index;
  });
  return places as number[];
}
