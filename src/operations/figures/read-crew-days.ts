import type { DateRange } from "../../store/date-range.js";
import { addCrewDays } from "../../store/runs/add-crew-days.js";
import { findRunSummaries } from "../../store/runs/find-run-summaries.js";
import type { WorkedDay } from "../../store/runs/run-state.js";
import type { Context } from "../context.js";
import { loadRun } from "../runs/load-run.js";
import { stateOf } from "../runs/run-state.js";

/** Each crew's part in each of the depot's runs of these dates. A run under way counts as far as it has come. */
export async function readCrewDays(
  context: Context,
  depotId: string,
  range: DateRange,
): Promise<(WorkedDay & { runId: string })[]> {
  const all = [];
  for (const { id, state } of await findRunSummaries(context.db, { depotId, ...range })) {
    const crewDays = state.crewDays ?? (await replayed(context, id));
    all.push(...crewDays.map((day) => ({ ...day, runId: id })));
  }
  return all;
}

/** The first release did not keep them, so each of its runs is replayed once. */
async function replayed(context: Context, runId: string): Promise<WorkedDay[]> {
  const { crewDays = [] } = stateOf(await loadRun(context, context.db, runId));
  await addCrewDays(context.db, runId, crewDays);
  return crewDays;
}
