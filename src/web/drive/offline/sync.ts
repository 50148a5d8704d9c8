import type { Plan } from "../../../model/plan.js";
import type { Bundle } from "../../../operations/runs/shown-run.js";
import { ApiError } from "../../client/api-error.js";
import { path } from "../../client/api.js";
import type { Link } from "./link.js";
import { changeRun, readRun, type SavedRun } from "./saved-run.js";
import { sendReports } from "./send.js";
import { asCrew, isShutOut, patiently } from "./tokens.js";

/** The newest plans that this page's rules can drive. The service answers 409 in place of a newer one. */
const FORMAT_VERSION: Plan["formatVersion"] = 2;

/** `shutOut`: no link to the run works. `outdated`: its plan needs a newer page. */
export type Connection = "connecting" | "online" | "offline" | "shutOut" | "outdated";

/** Sends what is unsent, then fetches the run anew. Any of it may fail, and all of it may be repeated. */
export async function sync(link: Link): Promise<Connection> {
  try {
    const before = await readRun(link);
    const bundle = await asCrew(before, async (api) => {
      await sendReports(api, before);
      const query = { formatVersion: FORMAT_VERSION };
      return api.get<Bundle>(path`/runs/${link.runId}/bundle`, { query, ...patiently() });
    });
    await changeRun(link, (run) => (isOvertaken(bundle, before, run) ? run : withBundle(run, bundle)));
    return "online";
  } catch (error) {
    return connectionAfter(error);
  }
}

export function connectionAfter(error: unknown): Connection {
  if (error instanceof ApiError && error.status === 409) return "outdated";
  return isShutOut(error) ? "shutOut" : "offline";
}

/** Whether another tab stored a newer bundle while this one was on its way. */
function isOvertaken(bundle: Bundle, before: SavedRun, now: SavedRun): boolean {
  const countIn = (run: SavedRun): number => run.bundle?.reports.length ?? 0;
  return countIn(now) > Math.max(countIn(before), bundle.reports.length);
}

function withBundle(run: SavedRun, bundle: Bundle): SavedRun {
  const arrived = new Set(bundle.reports.map(({ id }) => id));
  return { ...run, bundle, pending: run.pending.filter(({ report }) => !arrived.has(report.id)) };
}
