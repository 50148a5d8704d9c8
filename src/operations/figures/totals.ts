import type { Effort, Yield } from "../../model/figures.js";
import type { WorkedDay } from "../../store/runs/run-state.js";

/** Enough for a year's grams, and few enough that 0.1 and 0.2 make 0.3. */
const DIGITS = 13;

export function totalYield(parts: readonly Partial<Yield>[]): Yield {
  const sum = (figure: keyof Yield): number => sumOf(parts.map((part) => part[figure] ?? 0));
  return { amount: sum("amount"), visits: sum("visits"), jobs: sum("jobs"), jobSeconds: sum("jobSeconds") };
}

export function totalEffort(days: readonly (WorkedDay & { runId: string })[]): Effort {
  const known = days.flatMap(({ metres }) => metres ?? []);
  return {
    runs: new Set(days.map(({ runId }) => runId)).size,
    stops: sumOf(days.map(({ stops }) => stops)),
    seconds: sumOf(days.map(({ seconds }) => seconds)),
    metres: known.length > 0 ? sumOf(known) : undefined,
  };
}

/** The items under each of their keys, with the keys in order and `undefined` last. */
export function grouped<Item, Key extends string | undefined>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly Key[],
): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(item);
    }
  }
  return [...groups.keys()].sort().map((key) => [key, groups.get(key) ?? []]);
}

function sumOf(values: readonly number[]): number {
  return Number(values.reduce((sum, value) => sum + value, 0).toPrecision(DIGITS));
}
