import { z } from "zod";
import { goalSchema } from "../../model/goal.js";
import { planSchema } from "../../model/plan.js";
import { problemSchema } from "../../model/problem.js";
import { reportSchema } from "../../model/report.js";
import { dateSchema, idSchema, instantSchema } from "../../model/scalars.js";
import { stepSchema } from "../../model/step.js";
import { depotSchema } from "../../store/depots/depot.js";

const [visitSchema, serveSchema, unloadSchema, breakSchema, finishSchema] = stepSchema.options;
const ofPlan = { planId: z.uuid().describe("The plan whose tour the crew is on.") };

const runStepSchema = z
  .discriminatedUnion("action", [
    visitSchema.extend(ofPlan),
    serveSchema.extend(ofPlan),
    unloadSchema.extend(ofPlan),
    breakSchema.extend(ofPlan),
    finishSchema.extend(ofPlan),
    z.object({ action: z.literal("wait"), ...ofPlan }).describe("A new plan is being made. Ask again shortly."),
  ])
  .meta({ id: "Step" });

const tally = { quota: z.number(), achieved: z.number(), remaining: z.number() };

const progressSchema = z
  .object({
    ...tally,
    quotaMet: z.boolean(),
    finished: z.boolean().describe("Every crew has been told to finish."),
    reportedSiteIds: z.array(idSchema),
    crews: z.array(
      z.object({
        crewId: idSchema,
        ...tally,
        stopsLeft: z.int(),
        siteId: idSchema.optional().describe("Where it stands. Left out until it has been to a site."),
        elapsedSeconds: z.number().describe("Its clock at its last report, from the run's start."),
        step: runStepSchema,
      }),
    ),
  })
  .meta({ id: "Progress" });

export const runStatusSchema = z.enum(["active", "finished"]);

const runStateSchema = z.object({
  status: runStatusSchema,
  finishReason: finishSchema.shape.reason.optional(),
  planIds: z.array(z.uuid()).describe("The first plan, then each that was appended and is ready."),
  progress: progressSchema,
  realSeconds: z
    .number()
    .optional()
    .describe("Once finished: each crew's clock at its last report, and its way home, summed."),
});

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

export const shownRunSchema = z
  .object({
    ...runSummarySchema.shape,
    step: runStepSchema.optional().describe("For a crew's token, or where the run has one crew."),
    replanError: z.string().optional().describe("Why the latest replan failed. The crews keep the tours they had."),
    reports: z.array(z.object({ ...reportSchema.shape, receivedAt: instantSchema })).describe("All, as they came."),
  })
  .meta({ id: "Run" });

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
    depot: depotSchema.pick({ id: true, name: true, unit: true, timeZone: true }),
    problem: problemSchema.describe("The whole day's, cut down to the plan's stops and the sites reported on."),
    plan: planSchema.describe("With this crew's tour. The others' follow only where the crews share a quota of jobs."),
    reports: z.array(reportSchema).describe("Those of all crews, since a quota may be shared."),
    ...reportAnswerSchema.shape,
  })
  .meta({ id: "Bundle", description: "All that nextStep needs on a phone with no signal." });

/** A step as the service gives it. */
export type RunStep = z.infer<typeof runStepSchema>;
export type RunProgress = z.infer<typeof progressSchema>;
/** What follows from a run's plans and reports. */
export type RunState = z.infer<typeof runStateSchema>;
export type RunSummary = z.infer<typeof runSummarySchema>;
export type ShownRun = z.infer<typeof shownRunSchema>;
export type CrewLink = z.infer<typeof crewLinkSchema>;
export type StartedRun = z.infer<typeof startedRunSchema>;
export type ReportAnswer = z.infer<typeof reportAnswerSchema>;
export type Bundle = z.infer<typeof bundleSchema>;
