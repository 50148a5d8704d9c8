import type { Context } from "../src/operations/context.js";
import type { JobHandlers } from "../src/queue/job.js";
import { backtestHandler } from "./backtest.js";
import { certifyHandler } from "./certify.js";
import { geocodeHandler } from "./geocode.js";
import { learnHandler } from "./learn.js";
import { notifyHandler } from "./notify.js";
import { outcomeHandler } from "./outcome.js";
import { planHandler } from "./plan.js";
import { tickHandler } from "./tick.js";

export function createHandlers(context: Context): JobHandlers {
  return {
    plan: planHandler(context, "long"),
    shortPlan: planHandler(context, "short"),
    mediumPlan: planHandler(context, "medium"),
    replan: planHandler(context, "urgent"),
    outcome: outcomeHandler(context),
    learn: learnHandler(context),
    tick: tickHandler(context),
    geocode: geocodeHandler(context),
    notify: notifyHandler(context),
    backtest: backtestHandler(context),
    certify: certifyHandler(context),
  };
}
