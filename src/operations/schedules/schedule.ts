import { z } from "zod";
import { clockTimeSchema, WEEKDAYS } from "../../model/opening-hours.js";
import { dateSchema, idSchema, instantSchema, nameSchema } from "../../model/scalars.js";
import { nightSchema } from "../../store/schedules/night.js";
import { nightlyRequestSchema } from "../../store/schedules/stored-schedule.js";
import { pageQuerySchema } from "../page.js";

const fields = {
  name: nameSchema.optional(),
  request: nightlyRequestSchema.describe("What POST /v1/plans takes, with no date."),
  time: clockTimeSchema.describe(
    "When the plan is made, on the depot's clock. After the crews' start time, it is the next day that is planned.",
  ),
  weekdays: z.array(z.enum(WEEKDAYS)).min(1).max(WEEKDAYS.length).describe("The days that are driven."),
  closeRuns: z.boolean().describe("Whether a night first closes the depot's open runs of earlier dates."),
  paused: z.boolean(),
};

export const scheduleInputSchema = z.strictObject({
  ...fields,
  weekdays: fields.weekdays.default([...WEEKDAYS]),
  closeRuns: fields.closeRuns.default(true),
  paused: fields.paused.default(false),
});

export const scheduleChangeSchema = z.strictObject(fields).partial();

/** What the service adds to a schedule. */
export const scheduleStateSchema = z.object({
  id: z.uuid(),
  timeZone: z.string().describe("The depot's."),
  nextAt: instantSchema
    .optional()
    .describe("When the next plan will be made. Left out while paused, or if the depot works none of its weekdays."),
  nextDate: dateSchema.optional().describe("The day that it will be for."),
  lastNight: nightSchema.optional(),
  createdAt: instantSchema,
});

export const scheduleSchema = scheduleStateSchema.extend(fields).meta({ id: "Schedule" });

export const scheduleQuerySchema = pageQuerySchema.extend({ depotId: idSchema.optional() });

export const runNowSchema = z.strictObject({
  date: dateSchema.optional().describe("Default today, or tomorrow once the time for tomorrow's plan has passed."),
  replace: z.boolean().optional().describe("Make a new plan even if the date has one that is ready."),
});

export type ScheduleInput = z.infer<typeof scheduleInputSchema>;
export type ScheduleChange = z.infer<typeof scheduleChangeSchema>;
export type ScheduleQuery = z.infer<typeof scheduleQuerySchema>;
export type RunNow = z.infer<typeof runNowSchema>;

/** A plan request that is made anew every night. */
export type Schedule = z.infer<typeof scheduleSchema>;
