import type { PlanFormat } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import type { Language } from "../../messages/languages.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { decodeProblem } from "../../store/plans/decode.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { readProblemJson, readReadyPlan } from "../plans/read-plans.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";
import { readSiteRecords } from "./site-records.js";

export interface ExportOrder {
  format: PlanFormat;
  crewId?: string;
  language?: Language;
}

interface Tours {
  /** The first word of the file's name. */
  title: string;
  depotId: string;
  date: string;
  startsAt: Date;
  problem: Problem;
  plan: Plan;
}

/** The sites' names and places are the frozen problem's, so that they never change. */
export async function exportPlan(context: Context, id: string, order: ExportOrder): Promise<ExportedFile> {
  const { summary, result: plan } = await readReadyPlan(context.db, id, "exported");
  const problem = decodeProblem(JSON.parse(await readProblemJson(context.db, id)));
  return exportTours(
    context,
    { ...summary, title: "plan", startsAt: new Date(summary.startsAt), problem, plan },
    order,
  );
}

export async function exportTours({ db }: Context, tours: Tours, order: ExportOrder): Promise<ExportedFile> {
  const { title, depotId, date, startsAt, problem, plan } = tours;
  const { format, crewId, language } = order;
  const depot = await readDepotWithoutTravel(db, depotId);
  const { mediaType, write } = PLAN_FORMATS[format];
  const siteIds = plan.tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId));
  const content = write({
    problem,
    plan,
    depotName: depot.name ?? depot.id,
    unit: depot.unit,
    date,
    start: { at: startsAt, timeZone: depot.timeZone },
    crewId,
    language,
    details: await readSiteRecords(db, depot.id, siteIds),
  });
  return { name: fileNameOf([title, date, depot.id, crewId], format), mediaType, content };
}
