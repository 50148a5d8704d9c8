import { z } from "zod";
import { idSchema } from "./scalars.js";

export const stepSchema = z.discriminatedUnion("action", [
  z.object({ action: z.literal("visit"), siteId: idSchema }),
  z.object({ action: z.literal("serve"), siteId: idSchema }),
  z.object({ action: z.literal("finish"), reason: z.enum(["quotaMet", "exhausted", "shiftOver", "closed"]) }),
]);

/** What the driver is told. */
export type Step = z.infer<typeof stepSchema>;
