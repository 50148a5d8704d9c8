import { z } from "zod";

/** The constants of the paper's algorithms. Each defaults to the paper's own. */
export const paperConstantsSchema = z.strictObject({
  growth: z.number().min(1.01).max(2).optional().describe("γ: each phase's budget over the one before. 1.1."),
  repetitions: z.int().min(1).optional().describe("C: orienteering tours for each scale. 6000."),
  tolerance: z.number().min(1e-12).max(1).optional().describe("ε: the profit that orienteering may miss. 1e-5."),
  richness: z.number().positive().optional().describe("The profit left over that makes a scale rich. 1/300."),
  stretch: z.number().min(1).max(100).optional().describe("ρ: how far a tour may overrun its budget. 3.5."),
});

export type PaperConstants = Required<z.infer<typeof paperConstantsSchema>>;

export const strategySchema = z.enum(["best", "paper"]);
export const effortSchema = z.enum(["quick", "normal", "thorough"]);
export const seedSchema = z.int().min(0);

export type Effort = z.infer<typeof effortSchema>;

export const planOptionsSchema = z.strictObject({
  strategy: strategySchema.optional().describe("Default best."),
  effort: effortSchema.optional().describe("Default normal."),
  seed: seedSchema.optional().describe("Default 1. The same problem, options and seed give the same plan."),
  timeLimitSeconds: z
    .number()
    .positive()
    .max(86_400)
    .optional()
    .describe("Search for this long, in place of an effort. The plan then depends on the machine."),
  paper: paperConstantsSchema.optional(),
});

export type PlanOptions = z.infer<typeof planOptionsSchema> & {
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
};
