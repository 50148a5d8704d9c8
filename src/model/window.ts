import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { secondsSchema } from "./scalars.js";

export const windowSchema = z
  .strictObject({ fromSeconds: secondsSchema, toSeconds: secondsSchema })
  .refine(({ fromSeconds, toSeconds }) => fromSeconds <= toSeconds, {
    path: ["toSeconds"],
    message: "must not be before fromSeconds",
  });

/** A stretch in which a visit may begin, counted from the run's start. */
export type OpeningWindow = z.infer<typeof windowSchema>;

export const windowsSchema = z
  .array(windowSchema)
  .max(PROBLEM_LIMITS.windowsPerSite)
  .describe("Left out: always open. Empty: closed all day.");
