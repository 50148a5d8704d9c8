import type { PlanFormat } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import type { Language } from "../../messages/languages.js";
import { decodeProblem } from "../../store/plans/decode.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { readProblemJson, readReadyPlan } from "../plans/read-plans.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";
import { readSiteRecords } from "./site-records.js";

/** The sites' names and places are the frozen problem's, so that they never change. */
export async function exportPlan(
  { db }: Context,
  id: string,
  { format, crewId, language }: { format: PlanFormat; crewId?: string; language?: Language },
): Promise<ExportedFile> {
  const { summary, result } = await readReadyPlan(db, id, "exported");
  const depot = await readDepotWithoutTravel(db, summary.depotId);
  const { date } = summary;
  const { mediaType, write } = PLAN_FORMATS[format];
  const siteIds = result.tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId));
  const content = write({
    problem: decodeProblem(JSON.parse(await readProblemJson(db, id))),
    plan: result,
    depotName: depot.name ?? depot.id,
    unit: depot.unit,
    date,
    start: { at: new Date(summary.startsAt), timeZone: depot.timeZone },
    crewId,
    language,
    details: await readSiteRecords(db, depot.id, siteIds),
  });
  return { name: fileNameOf(["plan", date, depot.id, crewId], format), mediaType, content };
}
