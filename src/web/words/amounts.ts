import type { Goal } from "../../model/goal.js";

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const ROUGH = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });
const EXACT = new Intl.NumberFormat("en", { maximumFractionDigits: 6 });

export function count(value: number): string {
  return WHOLE.format(value);
}

/** "1 site", "1,200 sites". */
export function counted(value: number, noun: string, plural = `${noun}s`): string {
  return `${count(value)} ${value === 1 ? noun : plural}`;
}

/** An amount that was measured or asked for, with all of its digits. */
export function amount(value: number, unit?: string | null): string {
  return withUnit(EXACT.format(value), unit);
}

/** An estimate, with no more digits than it deserves. */
export function roughAmount(value: number, unit?: string | null): string {
  return withUnit((value < 10 ? ROUGH : WHOLE).format(value), unit);
}

/** "7.4 km", "120 km". */
export function distance(metres: number): string {
  return roughAmount(Math.round(metres / 100) / 10, "km");
}

/** An amount of what the goal counts: the depot's unit, or jobs. */
export function goalAmount(value: number, goal: Goal, unit?: string | null): string {
  return goal.kind === "collect" ? amount(value, unit) : counted(value, "job");
}

/** "Collect 1,200 kg", "Complete 8 jobs". */
export function goalInWords(goal: Goal, unit?: string | null): string {
  if (goal.quota === 0) return goal.kind === "collect" ? "Collect what is due" : "Complete the jobs that are due";
  return `${goal.kind === "collect" ? "Collect" : "Complete"} ${goalAmount(goal.quota, goal, unit)}`;
}

function withUnit(digits: string, unit?: string | null): string {
  return unit ? `${digits} ${unit}` : digits;
}
