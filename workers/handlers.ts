import type { Context } from "../src/operations/context.js";
import type { JobHandlers } from "../src/queue/job.js";
import { learnHandler } from "./learn.js";

export function createHandlers(context: Context): JobHandlers {
  return {
    learn: learnHandler(context),
  };
}
