import { z } from "zod";
import { planOptionsSchema } from "./plan-options.js";

export const certificateSchema = z.object({
  lowerBoundSeconds: z.number().describe("No policy has a lower objective, not even one that re-routes at each stop."),
  ratio: z.number().describe("The plan's objective over the bound: 1.06 is at most 6% above the best possible."),
});

/** How far from the best possible a plan can be. */
export type Certificate = z.infer<typeof certificateSchema>;

export const certifyOptionsSchema = planOptionsSchema.pick({ timeLimitSeconds: true });

export type CertifyOptions = z.infer<typeof certifyOptionsSchema> & {
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
};

/** The most by which the plan is above the best possible, in whole percent. Rounding must not make the claim stronger. */
export function percentAbove({ ratio }: Certificate): number {
  return Math.max(1, Math.ceil(100 * (ratio - 1)));
}
