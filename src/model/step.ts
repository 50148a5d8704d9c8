import { z } from "zod";
import { idSchema } from "./scalars.js";

export const stepSchema = z.discriminatedUnion("action", [
  z.object({ action: z.literal("visit"), siteId: idSchema }),
  z.object({ action: z.literal("serve"), siteId: idSchema }),
  z.object({ action: z.literal("unload"), siteId: idSchema.describe('The place\'s id, or "depot" if that has none.') }),
  z.object({
    action: z.literal("break"),
    siteId: idSchema.describe("Where the crew stands."),
    seconds: z.number().describe("How long it lasts."),
    fromSeconds: z.number().describe("It may not begin before this, from the run's start."),
  }),
  z.object({
    action: z.literal("finish"),
    reason: z.enum(["quotaMet", "exhausted", "shiftOver", "full", "closed"]),
  }),
]);

/** What the driver is told. */
export type Step = z.infer<typeof stepSchema>;
