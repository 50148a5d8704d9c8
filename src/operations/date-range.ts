import { dateSchema } from "../model/scalars.js";

/** The query parameters that narrow a list by date. */
export const dateRangeShape = {
  date: dateSchema.optional(),
  from: dateSchema.optional().describe("The first date to list."),
  to: dateSchema.optional().describe("The last date to list."),
};
