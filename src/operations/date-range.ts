import { InputError } from "../model/input-error.js";
import { dateSchema } from "../model/scalars.js";
import { toDateColumn } from "../store/date-column.js";

/** The query parameters that narrow a list by date. */
export const dateRangeShape = {
  date: dateSchema.optional(),
  from: dateSchema.optional().describe("The first date to list."),
  to: dateSchema.optional().describe("The last date to list."),
};

export type DateRange = Partial<Record<keyof typeof dateRangeShape, string>>;

/** The range as a condition on a date column. */
export function within({ date, from, to }: DateRange): Record<"equals" | "gte" | "lte", Date | undefined> {
  if (from && to && to < from) throw new InputError({ field: "to", message: "must not be before from" });
  const [equals, gte, lte] = [date, from, to].map((day) => (day ? toDateColumn(day) : undefined));
  return { equals, gte, lte };
}
