import { z } from "zod";
import { certificateSchema } from "./certificate.js";
import { strategySchema } from "./plan-options.js";
import { chanceSchema, idSchema } from "./scalars.js";

/** The newest. A plan has the lowest version whose rules can drive it: see `planFormatOf`. */
export const PLAN_FORMAT_VERSION = 2;

const stopSchema = z.object({
  siteId: idSchema,
  phase: z.int().min(0).describe("An index into the tour's phases. It never goes down along a tour."),
  chanceOfVisit: chanceSchema,
  arrivalSeconds: z.number().describe("When the visit begins, from the run's start, on the days that get this far."),
  reserve: z.literal(true).optional().describe("Listed for days that fall outside the model."),
  acceptUpToSeconds: z
    .array(z.number().nullable())
    .optional()
    .describe("onTheSpot: entry i is the longest job worth doing here with i + 1 still to do. null: anything."),
  settleUpToSeconds: z
    .number()
    .nullable()
    .optional()
    .describe(
      "deferred: after this stop, settle if the dearest job needed takes at most this. null: whatever it takes.",
    ),
  paysUpToSeconds: z
    .number()
    .optional()
    .describe("Once the quota is met, this stop still pays if it adds no more than this to the day."),
  unloadBelow: z.number().optional().describe("Unload before this stop if the room left in the van is below this."),
  returnForRest: z.literal(true).optional().describe("A van that fills up here unloads, and comes back for the rest."),
  chanceOfUnloading: chanceSchema.optional().describe("The chance that the van unloads on its way to this stop."),
  reason: z.string().optional().describe("Its site's reason."),
});

const phaseSchema = z.object({
  budgetSeconds: z.number(),
  chanceDone: chanceSchema.describe("The chance that the quota is met by the end of this phase."),
});

const forecastSchema = z.object({
  expectedSeconds: z.number().describe("Driving, waiting, stops, jobs and the way home, summed over the crews."),
  p50Seconds: z.number(),
  p90Seconds: z.number(),
  chanceOfQuota: chanceSchema,
  expectedShortfall: z.number().describe("How far short of the quota the day ends, on average."),
  expectedMetres: z.number().optional().describe("The distance driven, where the travel can tell it."),
  expectedUnloadings: z.number().optional().describe("For vans with a capacity, without the one that ends the day."),
  expectedPriceSeconds: z
    .number()
    .optional()
    .describe("For a problem with prices: what the call-outs and the sites that are left cost, beside the seconds."),
  doneBy: z
    .array(z.object({ seconds: z.number(), chance: chanceSchema }))
    .describe("The chance that the day is over, and every crew back, by each time."),
  method: z.enum(["exact", "simulated"]).describe("How expectedSeconds was found."),
});

const tourSchema = z.object({
  crewId: idSchema,
  stops: z.array(stopSchema).describe("Empty for a crew that stays home."),
  phases: z.array(phaseSchema),
  breaks: z
    .array(z.object({ afterSiteId: idSchema.optional(), beginSeconds: z.number(), seconds: z.number() }))
    .optional()
    .describe("Where its breaks fall on an average day. With no afterSiteId, before the first stop."),
  selectionBudgets: z
    .object({ firstSeconds: z.number().positive(), growth: z.number().gt(1) })
    .optional()
    .describe("deferred, by the paper's strategy: its selection processes, with phase i's budget first × growth^i."),
  forecast: forecastSchema,
});

export const planSchema = z.object({
  formatVersion: z.literal([1, PLAN_FORMAT_VERSION]),
  strategy: strategySchema,
  tours: z.array(tourSchema).describe("One for each crew, in the problem's order."),
  forecast: forecastSchema,
  saving: z
    .object({
      meansPlanSeconds: z.number(),
      meansPlanShortfall: z.number(),
      meansPlanPriceSeconds: z.number().optional(),
      seconds: z.number(),
      requiredStops: z.number().optional().describe("How many more of those this plan makes, on average."),
    })
    .optional()
    .describe(
      "What a plan made from means would take on the same days and under the same rule, and how much less this one takes.",
    ),
  certificate: certificateSchema.optional().describe("Worked out after the plan, and not for every plan."),
  warnings: z.array(z.string()),
});

export type Stop = z.infer<typeof stopSchema>;
export type Phase = z.infer<typeof phaseSchema>;
export type Forecast = z.infer<typeof forecastSchema>;
export type Tour = z.infer<typeof tourSchema>;

/** One tour for each crew, the rules' numbers, and a forecast. It survives JSON. */
export type Plan = z.infer<typeof planSchema>;
