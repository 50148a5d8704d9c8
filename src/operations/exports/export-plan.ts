import type { PlanFormat } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import { decodeProblem } from "../../store/plans/decode.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { readProblemJson, readReadyPlan } from "../plans/read-plans.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";

/** The sites' names and places are the frozen problem's, so that an export never changes. */
export async function exportPlan(
  { db }: Context,
  id: string,
  { format, crewId }: { format: PlanFormat; crewId?: string },
): Promise<ExportedFile> {
  const { summary, result } = await readReadyPlan(db, id, "exported");
  const depot = await readDepotWithoutTravel(db, summary.depotId);
  const { date } = summary;
  const { mediaType, write } = PLAN_FORMATS[format];
  const text = write({
    problem: decodeProblem(JSON.parse(await readProblemJson(db, id))),
    plan: result,
    depotName: depot.name ?? depot.id,
    unit: depot.unit,
    date,
    start: { at: new Date(summary.startsAt), timeZone: depot.timeZone },
    crewId,
  });
  return { name: fileNameOf(["plan", date, depot.id, crewId], format), mediaType, text };
}
