import { z } from "zod";
import { planSchema, type Plan } from "../../model/plan.js";
import { placeSchema } from "../../model/place.js";
import { idSchema } from "../../model/scalars.js";
import { byHandSchema, figuresOf, figuresSchema, type ByHand } from "../../store/plans/by-hand.js";
import type { StoredPlan } from "../../store/plans/find-plan.js";
import { submittedRequestSchema } from "../../store/plans/plan-request.js";
import { planSummarySchema } from "../../store/plans/plan-summary.js";

const shownByHandSchema = byHandSchema.pick({ changes: true, replan: true }).extend({
  dropped: z
    .array(z.object({ id: idSchema, name: placeSchema.shape.name }))
    .describe(byHandSchema.shape.dropped.description ?? ""),
  brokenLimits: z.array(z.string()).optional().describe("The warnings that the changes so far have brought about."),
  cost: figuresSchema.optional().describe("This plan's figures, less those of the one that it supersedes."),
});

export const shownPlanSchema = z
  .object({
    ...planSummarySchema.shape,
    request: submittedRequestSchema,
    byHand: shownByHandSchema.optional(),
    ...planSchema.partial().shape,
  })
  .meta({ id: "Plan", description: "The plan's own fields are there once its status is ready." });

export type ShownPlan = z.infer<typeof shownPlanSchema>;

export function shownPlanOf({ summary, request, result, byHand }: StoredPlan): ShownPlan {
  return { ...summary, request, byHand: byHand && shownByHand(byHand, result), ...result };
}

function shownByHand({ changes, replan, before, firstWarnings, dropped }: ByHand, result?: Plan): ShownPlan["byHand"] {
  const after = result && figuresOf(result.forecast, dropped);
  return {
    changes,
    replan,
    dropped: dropped.map(({ id, name }) => ({ id, name })),
    brokenLimits: result?.warnings.filter((warning) => !firstWarnings.includes(warning)),
    cost: after && {
      seconds: after.seconds - before.seconds,
      priceSeconds: after.priceSeconds - before.priceSeconds,
      shortfall: after.shortfall - before.shortfall,
      chanceOfQuota: after.chanceOfQuota - before.chanceOfQuota,
    },
  };
}
