// Lists everything, for tests whose expected values come from brute force.

export function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  return items.reduce<Item[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

export function ordersOf<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}

export interface Draw {
  values: readonly number[];
  probabilities: readonly number[];
}

/** Every joint outcome of independent draws that has a chance. */
export function jointOutcomesOf(draws: readonly Draw[]): { values: number[]; chance: number }[] {
  return draws.reduce(
    (sofar, { values, probabilities }) =>
      sofar.flatMap((joint) =>
        values
          .map((value, at) => ({ values: [...joint.values, value], chance: joint.chance * probabilities[at] }))
          .filter(({ chance }) => chance > 0),
      ),
    [{ values: [] as number[], chance: 1 }],
  );
}

export function sumOf<Item>(items: readonly Item[], worth: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + worth(item), 0);
}

/** 0, 1, ..., count − 1. */
export function upTo(count: number): number[] {
  return [...Array(count).keys()];
}
