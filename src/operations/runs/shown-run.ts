import { z } from "zod";
import { goalSchema } from "../../model/goal.js";
import { planSchema } from "../../model/plan.js";
import { problemSchema } from "../../model/problem.js";
import { reportMarksSchema, reportSchema } from "../../model/report.js";
import { chanceSchema, dateSchema, idSchema, instantSchema, nameSchema } from "../../model/scalars.js";
import { driverDetailsSchema } from "../../model/site-record.js";
import { utcOffsetsSchema } from "../../model/utc-offsets.js";
import { depotSchema } from "../../store/depots/depot.js";
import { planStatusSchema } from "../../store/plans/plan-summary.js";
import { progressSchema, runStateSchema, runStatusSchema, runStepSchema } from "../../store/runs/run-state.js";

export type { RunProgress, RunStep } from "../../store/runs/run-state.js";

export const runSummarySchema = z
  .object({
    id: z.uuid(),
    depotId: idSchema,
    planId: z.uuid().describe("The plan that it began with."),
    date: dateSchema,
    goal: goalSchema,
    forecast: planSchema.shape.forecast.describe("Of the plan that it began with."),
    startedAt: instantSchema,
    finishedAt: instantSchema.optional(),
    closedAt: instantSchema.optional(),
    ...runStateSchema.shape,
  })
  .meta({ id: "RunSummary" });

const shownReportSchema = z.object({
  ...reportSchema.shape,
  receivedAt: instantSchema,
  hasPhoto: z.literal(true).optional(),
});

const siteIdsSchema = z.array(idSchema);

const shownReplanSchema = z.object({
  planId: z.uuid(),
  cause: z.enum(["dispatcher", "extension"]),
  status: planStatusSchema,
  addSiteIds: siteIdsSchema,
  visitSiteIds: siteIdsSchema,
  closeSiteIds: siteIdsSchema,
  takeOutCrewIds: z.array(idSchema),
  bringInCrewIds: z.array(idSchema),
});

const askedSiteSchema = z.object({
  siteId: idSchema,
  name: nameSchema.optional(),
  status: z.enum(["reported", "ahead", "left"]),
  crewId: idSchema.optional(),
  why: z.string().optional().describe("Why it is not visited, or may not be."),
});

export const shownRunSchema = z
  .object({
    ...runSummarySchema.shape,
    step: runStepSchema.optional().describe("For a crew's token, or where the run has one crew."),
    replanError: z.string().optional().describe("Why the latest replan failed. The crews keep the tours they had."),
    replans: z.array(shownReplanSchema),
    askedSites: z.array(askedSiteSchema).describe("What has become of each site that a replan took in."),
    takenOutCrewIds: z.array(idSchema),
    warnings: z.array(z.string()).describe("Those of its start, and of the plans that the crews are on."),
    reports: z.array(shownReportSchema).describe("All, as they came."),
    standingReportIds: z.array(idSchema).describe("Those that count, in the order in which things happened."),
  })
  .meta({ id: "Run" });

const backSchema = z.object({
  p50Seconds: z.number().describe("Usually back by then, from the run's start."),
  p90Seconds: z.number().describe("Back by then on 9 days in 10."),
});

export const liveForecastSchema = backSchema
  .extend({
    chanceOfQuota: chanceSchema,
    expectedShortfall: z.number(),
    crews: z.array(backSchema.extend({ crewId: idSchema })).describe("Those that go out."),
  })
  .meta({
    id: "LiveForecast",
    description: "The rest of a run, given its reports. The times at the top are the last crew's.",
  });

export const crewLinkSchema = z.object({
  crewId: idSchema,
  token: z.string().describe("Opens this run alone, for this crew. It is shown this once."),
  driverUrl: z.url(),
  expiresAt: instantSchema,
});

const startedCrewSchema = crewLinkSchema.extend({ step: runStepSchema });

export const startedRunSchema = z
  .object({
    id: z.uuid(),
    planId: z.uuid(),
    startedAt: instantSchema,
    crews: z.array(startedCrewSchema),
    warnings: z.array(z.string()).describe("The stops that were dropped: deleted, switched off or done since."),
    ...startedCrewSchema.partial().shape,
  })
  .describe("With one crew, its fields stand at the top too.");

export const reportAnswerSchema = z.object({ step: runStepSchema, progress: progressSchema });

export const bundleSchema = z
  .object({
    runId: z.uuid(),
    crewId: idSchema,
    planId: z.uuid(),
    startedAt: instantSchema,
    status: runStatusSchema,
    closedAt: instantSchema.optional(),
    takenOut: z.literal(true).optional().describe("The dispatcher has taken this crew out of the run."),
    depot: depotSchema
      .pick({ id: true, name: true, unit: true, timeZone: true })
      .extend({ utcOffsets: utcOffsetsSchema.optional() }),
    problem: problemSchema.describe(
      "The whole day's, cut down to the crew's stops, past ones too, and the sites reported on.",
    ),
    siteDetails: z
      .array(z.object({ id: idSchema, ...driverDetailsSchema.shape }))
      .optional()
      .describe("For those of the crew's stops that have any, as they are now."),
    plan: planSchema.describe("With this crew's tour. The others' follow only where the crews share a quota of jobs."),
    reports: z
      .array(reportSchema.safeExtend(reportMarksSchema.shape))
      .describe("Those of all crews, since a quota may be shared."),
    ...reportAnswerSchema.shape,
  })
  .meta({ id: "Bundle", description: "All that nextStep needs on a phone with no signal." });

export type RunSummary = z.infer<typeof runSummarySchema>;
export type ShownReplan = z.infer<typeof shownReplanSchema>;
export type AskedSite = z.infer<typeof askedSiteSchema>;
export type ShownReport = z.infer<typeof shownReportSchema>;
export type ShownRun = z.infer<typeof shownRunSchema>;
export type LiveForecast = z.infer<typeof liveForecastSchema>;
export type CrewLink = z.infer<typeof crewLinkSchema>;
export type StartedRun = z.infer<typeof startedRunSchema>;
export type ReportAnswer = z.infer<typeof reportAnswerSchema>;
export type Bundle = z.infer<typeof bundleSchema>;
