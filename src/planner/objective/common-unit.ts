/** The largest unit, if it is at least `finest`, of which every amount is a multiple. */
export function commonUnit(amounts: Iterable<number>, finest: number): number | undefined {
  const noise = finest * 1e-7;
  let unit = 0;
  for (let rest of amounts) {
    while (rest > noise) [unit, rest] = [rest, Math.abs(unit - Math.round(unit / rest) * rest)];
    if (unit > 0 && unit < finest) return undefined;
  }
  return unit || finest * 2;
}
