export function sumOf<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += term(items[index], index);
  return sum;
}

export function totalOf(numbers: Float64Array): number {
  let total = 0;
  for (let index = 0; index < numbers.length; index++) total += numbers[index];
  return total;
}

/** `otherwise` stands in where there is nothing to divide by. */
export function ratioOf(above: number, below: number, otherwise: number): number {
  return below > 0 ? above / below : otherwise;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The upper one, where there are two. */
export function medianOf(values: readonly number[]): number | undefined {
  return Float64Array.from(values).sort()[values.length >> 1];
}
