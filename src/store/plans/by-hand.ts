import { z } from "zod";
import type { Forecast } from "../../model/plan.js";
import { meanOf, outcomesOf } from "../../model/outcomes.js";
import { idSchema } from "../../model/scalars.js";
import { siteSchema, type Site } from "../../model/site.js";

const whereShape = {
  crewId: idSchema
    .optional()
    .describe("Default: the crew that has the stop, or for a new one the nearest that can take it."),
  position: z
    .int()
    .min(1)
    .optional()
    .describe("Its place in the tour, from 1. Default: where it adds the least driving."),
};

export const changeSchema = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("move"), siteId: idSchema, ...whereShape }),
    z.strictObject({ kind: z.literal("add"), siteId: idSchema, ...whereShape }).describe("It is pinned too."),
    z.strictObject({ kind: z.enum(["drop", "pin", "unpin"]), siteId: idSchema }),
  ])
  .meta({ id: "PlanChange" });

export const figuresSchema = z.object({
  seconds: z.number(),
  priceSeconds: z.number().describe("Of call-outs, and of the sites that are left or dropped."),
  shortfall: z.number(),
  chanceOfQuota: z.number(),
});

export const byHandSchema = z.object({
  changes: z.array(changeSchema).describe("What was done to the plan that this one supersedes."),
  replan: z.boolean().describe("Whether all but the pinned stops were then planned anew."),
  before: figuresSchema.describe("That plan's figures."),
  firstWarnings: z.array(z.string()).describe("Those of the plan as it was before any change."),
  dropped: z.array(siteSchema).describe("The sites that all the changes so far have taken out of the problem."),
});

/** One thing that a dispatcher does to a stop. */
export type Change = z.infer<typeof changeSchema>;

/** How a plan was made from the one that it supersedes. Its pins are in its problem. */
export type ByHand = z.infer<typeof byHandSchema>;

/** What a plan is weighed by, when another is set beside it. */
export type Figures = z.infer<typeof figuresSchema>;

/** A site that was dropped is in no forecast, and still costs what leaving it would. */
export function figuresOf(forecast: Forecast, dropped: readonly Site[]): Figures {
  const { expectedSeconds, expectedPriceSeconds = 0, expectedShortfall, chanceOfQuota } = forecast;
  const priceSeconds = dropped.reduce(
    (sum, { skipSeconds = 0, mustBeDone, serviceSeconds = 0 }) =>
      sum + skipSeconds + (mustBeDone ? meanOf(outcomesOf(serviceSeconds)) : 0),
    expectedPriceSeconds,
  );
  return { seconds: expectedSeconds, priceSeconds, shortfall: expectedShortfall, chanceOfQuota };
}
