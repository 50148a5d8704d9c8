import type { Context } from "../src/operations/context.js";
import type { JobHandlers } from "../src/queue/job.js";
import { learnHandler } from "./learn.js";
import { notifyHandler } from "./notify.js";

export function createHandlers(context: Context): JobHandlers {
  return {
    learn: learnHandler(context),
    notify: notifyHandler(context),
  };
}
