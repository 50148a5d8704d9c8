import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { amountSchema } from "./scalars.js";

export const goalSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("collect"), quota: amountSchema }),
  z.strictObject({
    kind: z.literal("complete"),
    quota: z.int().min(0).max(PROBLEM_LIMITS.jobs),
    selection: z.enum(["onTheSpot", "deferred"]).optional(),
  }),
]);

/** Collect an amount (the paper's Stoch-Reward k-TSP), or complete a number of jobs (its Stoch-Cost k-TSP). */
export type Goal = z.infer<typeof goalSchema>;
