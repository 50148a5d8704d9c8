import type { PlanFormat } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import type { Language } from "../../messages/languages.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { readProblem, readReadyPlan } from "../plans/read-plans.js";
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
  /** Left out for a whole problem, which has no names, unit or clock but its own. */
  depotId?: string;
  date: string;
  startsAt: Date;
  problem: Problem;
  plan: Plan;
}

/** The sites' names and places are the frozen problem's, so that they never change. */
export async function exportPlan(context: Context, id: string, order: ExportOrder): Promise<ExportedFile> {
  const { summary, result: plan } = await readReadyPlan(context.db, id, "exported");
  const problem = await readProblem(context.db, id);
  return exportTours(
    context,
    { ...summary, title: "plan", startsAt: new Date(summary.startsAt), problem, plan },
    order,
  );
}

export async function exportTours({ db }: Context, tours: Tours, order: ExportOrder): Promise<ExportedFile> {
  const { title, depotId, date, startsAt, problem, plan } = tours;
  const { format, crewId, language } = order;
  const depot = depotId === undefined ? undefined : await readDepotWithoutTravel(db, depotId);
  const { mediaType, write } = PLAN_FORMATS[format];
  const siteIds = plan.tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId));
  const ofDepot = depot && {
    depotName: depot.name ?? depot.id,
    unit: depot.unit,
    date,
    start: { at: startsAt, timeZone: depot.timeZone },
    details: await readSiteRecords(db, depot.id, siteIds),
  };
  const content = write({ problem, plan, crewId, language, ...ofDepot });
  return { name: fileNameOf([title, date, depotId, crewId], format), mediaType, content };
}
