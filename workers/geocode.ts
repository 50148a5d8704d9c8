import { lookUpAddresses, stopLookingUp } from "../src/operations/addresses/look-up-addresses.js";
import type { Context } from "../src/operations/context.js";
import type { JobHandler } from "../src/queue/job.js";

/** Addresses ─▶ positions. The subject is a depot. */
export function geocodeHandler(context: Context): JobHandler {
  return {
    run: ({ subjectId, signal }) => lookUpAddresses(context, subjectId, signal),
    giveUp: ({ subjectId }) => stopLookingUp(context, subjectId, "unanswered"),
  };
}
