import type { Context } from "../src/operations/context.js";
import { learnDepot } from "../src/operations/learning/learn-distributions.js";
import type { JobHandler } from "../src/queue/job.js";

/** Observations ─▶ stored distributions. The subject is a depot. */
export function learnHandler(context: Context): JobHandler {
  return { run: ({ subjectId }) => learnDepot(context, subjectId) };
}
