import { sumOf } from "../statistics.js";
import { inOrder, type Visit } from "./visits.js";

/** Where a day usually has this many rows, chance leaves under 1% of days empty: an empty day was not recorded. */
const ROWS_OF_A_BUSY_DAY = 5;

/** For a history that leaves out its zeros: each site gets a 0 on every recorded day on which it has no row. */
export function withZerosForMissingDays(history: Visit[][]): Visit[][] {
  const days = recordedDays(history);
  return history.map((visits) => {
    const seen = new Set(visits.map(({ day }) => day));
    const zeros = days.filter((day) => !seen.has(day)).map((day): Visit => ({ day, kind: "exact", value: 0 }));
    return [...visits, ...zeros].sort(inOrder);
  });
}

function recordedDays(history: Visit[][]): number[] {
  const days = new Set<number>();
  for (const visits of history) for (const { day } of visits) days.add(day);
  if (sumOf(history, (visits) => visits.length) >= ROWS_OF_A_BUSY_DAY * days.size) return [...days];
  const first = Math.min(...days);
  return Array.from({ length: Math.max(...days) - first + 1 }, (_, index) => first + index);
}
