import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { amountSchema, chanceSchema } from "./scalars.js";

/** Lets 0.33, 0.33, 0.33 through. The probabilities are then scaled to sum to 1. */
const PROBABILITY_SUM_TOLERANCE = 0.0201;

const valuesSchema = z.array(amountSchema).min(1).max(PROBLEM_LIMITS.outcomesPerDistribution);

const weightedSchema = z
  .strictObject({ values: valuesSchema, probabilities: z.array(chanceSchema) })
  .superRefine(({ values, probabilities }, context) => {
    const sum = probabilities.reduce((total, chance) => total + chance, 0);
    const complain = (message: string): void => context.addIssue({ code: "custom", path: ["probabilities"], message });
    if (probabilities.length !== values.length) complain(`must have one entry for each of the ${values.length} values`);
    else if (Math.abs(sum - 1) > PROBABILITY_SUM_TOLERANCE) complain(`must sum to 1, not ${+sum.toFixed(4)}`);
  });

export const distributionSchema = z.union([amountSchema, weightedSchema, z.strictObject({ samples: valuesSchema })], {
  error: "must be a number, { values, probabilities } or { samples }",
});

/** What a site may hold, or how long its job may take, in any of three spellings. */
export type Distribution = z.infer<typeof distributionSchema>;
