/** What `serve` says to the person who started it. It goes to stdout, apart from the log. */
import { parseProblem } from "../../model/parse-problem.js";
import { planSchema } from "../../model/plan.js";
import type { Context } from "../../operations/context.js";
import { readPlan, readProblemJson } from "../../operations/plans/read-plans.js";
import { watchPlan } from "../../operations/plans/watch-plan.js";
import { planView } from "../views/plan-view.js";

export interface Welcome {
  origin: string;
  /** A key that was made just now. One from the settings is never printed. */
  madeKey?: string;
  examplePlanId?: string;
}

export function addressView({ origin, madeKey, examplePlanId }: Welcome): string {
  const running = `quotaroute is running at ${origin} (Ctrl-C stops it)`;
  if (madeKey === undefined) {
    // In a checkout, the command is not on the PATH.
    const command = process.env.npm_command === undefined ? "quotaroute" : "npx quotaroute";
    return `${running}\nSign in with your key. To make one: ${command} keys create --role admin`;
  }
  const fragment = new URLSearchParams({ key: madeKey, ...(examplePlanId && { plan: examplePlanId }) });
  return [
    running,
    `Admin key: ${madeKey}`,
    `Sign in:   ${origin}/#${fragment.toString()}`,
    "Keep the key: it is not shown again.",
  ].join("\n");
}

/** Waits for a worker to plan the example. */
export async function exampleView(context: Context, planId: string, stopping: AbortSignal): Promise<string> {
  for await (const { status, error } of watchPlan(context, planId, stopping)) {
    if (status === "failed") return `The example could not be planned: ${error}`;
    if (status !== "ready") continue;
    const problem = parseProblem(JSON.parse(await readProblemJson(context.db, planId)));
    const plan = planSchema.parse(await readPlan(context, planId));
    return `The made-up depot "example" is loaded, and this is its plan.\n\n${planView(problem, plan)}`;
  }
  return "The example is loaded, and not yet planned.";
}
