import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { stepSchema } from "../../model/step.js";

const [visitSchema, serveSchema, unloadSchema, breakSchema, finishSchema] = stepSchema.options;
const ofPlan = { planId: z.uuid().describe("The plan whose tour the crew is on.") };

export const runStepSchema = z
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

export const progressSchema = z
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
        load: z.number().optional().describe("For a van with a capacity: what it holds."),
        room: z.number().optional().describe("And what it can still take."),
        returnsTo: idSchema.optional().describe("The site to which it is going back for what was left behind."),
        breaksTaken: z.int().optional(),
        step: runStepSchema,
      }),
    ),
  })
  .meta({ id: "Progress" });

const workedDaySchema = z.object({
  crewId: idSchema,
  stops: z.int(),
  seconds: z.number().describe("From its start to its last report, and its way home once it is sent there."),
  metres: z.number().optional().describe("Over the same way, where the plan's travel tells distances."),
});

export const runStatusSchema = z.enum(["active", "finished"]);

export const runStateSchema = z.object({
  status: runStatusSchema,
  finishReason: finishSchema.shape.reason.optional(),
  planIds: z.array(z.uuid()).describe("The first plan, then each that was appended and is ready."),
  progress: progressSchema,
  realSeconds: z
    .number()
    .optional()
    .describe("Once finished: each crew's clock at its last report, and its way home, summed."),
  crewDays: z.array(workedDaySchema).optional().describe("One for each crew that has set out."),
});

/** A step as the service gives it. */
export type RunStep = z.infer<typeof runStepSchema>;
export type RunProgress = z.infer<typeof progressSchema>;
export type WorkedDay = z.infer<typeof workedDaySchema>;
/** What follows from a run's plans and reports. It is stored, so that a list of runs need not replay each. */
export type RunState = z.infer<typeof runStateSchema>;
