import { z } from "zod";
import { WEEKDAYS } from "../../model/opening-hours.js";
import { depotTermsSchema } from "../../model/terms.js";
import { fieldsOf } from "../details-column.js";
import type { Prisma } from "../generated/client.js";
import { withoutCells } from "../plans/decode.js";
import { planRequestSchema } from "../plans/plan-request.js";
import { decodeStored } from "../stored-json.js";

export const nightlyRequestSchema = planRequestSchema.omit({ date: true });

const decodedSchema = z.object({
  request: z.preprocess(withoutCells, nightlyRequestSchema),
  weekdays: z.array(z.enum(WEEKDAYS)),
  depot: depotTermsSchema
    .pick({ workingDays: true, holidays: true })
    .extend({ timeZone: z.string(), startTime: z.string() }),
});

const FORMAT = { name: "schedule", version: 1, schema: decodedSchema };

export const WITH_CLOCK = { depot: { select: { timeZone: true, startTime: true, details: true } } } as const;

type ScheduleRow = Prisma.ScheduleGetPayload<{ include: typeof WITH_CLOCK }>;

/** A schedule, with the settings of its depot that decide when its nights fall. */
export type StoredSchedule = Omit<ScheduleRow, "request" | "weekdays" | "depot"> & z.infer<typeof decodedSchema>;

/** What can be written of a schedule. */
export type ScheduleFields = Omit<StoredSchedule, "id" | "depot" | "formatVersion" | "name"> & { name?: string };

export function scheduleOf({ request, weekdays, depot, ...row }: ScheduleRow): StoredSchedule {
  return { ...row, ...decodeStored(FORMAT, { request, weekdays, depot: fieldsOf(depot) }, row.formatVersion) };
}
