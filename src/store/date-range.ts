import { InputError } from "../model/input-error.js";
import { toDateColumn } from "./date-column.js";

export interface DateRange {
  date?: string;
  from?: string;
  to?: string;
}

/** The range as a condition on a date column. */
export function within({ date, from, to }: DateRange): Record<"equals" | "gte" | "lte", Date | undefined> {
  if (from && to && to < from) throw new InputError({ field: "to", message: "must not be before from" });
  const [equals, gte, lte] = [date, from, to].map((day) => (day ? toDateColumn(day) : undefined));
  return { equals, gte, lte };
}
