import type { PlanFormat } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { fromDateColumn } from "../../store/date-column.js";
import type { Context } from "../context.js";
import { notFound, Refusal } from "../refusal.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";

/** The sites' names and places are the frozen problem's, so that an export never changes. */
export async function exportPlan(
  { db }: Context,
  id: string,
  { format, crewId }: { format: PlanFormat; crewId?: string },
): Promise<ExportedFile> {
  const row = await db.plan.findUnique({ where: { id }, include: { depot: true } });
  if (!row) throw notFound("plan", id);
  if (row.status !== "ready")
    throw new Refusal("conflict", `The plan is ${row.status}, and only a ready plan can be exported.`);
  const { depot } = row;
  const date = fromDateColumn(row.date);
  const { mediaType, write } = PLAN_FORMATS[format];
  const text = write({
    problem: row.problem as unknown as Problem,
    plan: row.result as unknown as Plan,
    depotName: depot.name ?? depot.id,
    unit: depot.unit ?? undefined,
    date,
    start: { at: row.startsAt, timeZone: depot.timeZone },
    crewId,
  });
  return { name: fileNameOf(["plan", date, depot.id, crewId], format), mediaType, text };
}
