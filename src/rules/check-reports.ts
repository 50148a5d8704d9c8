import { InputError } from "../model/input-error.js";
import type { Report } from "../model/report.js";

const KINDS: readonly Report["kind"][] = [
  "visited",
  "served",
  "declined",
  "unavailable",
  "unloaded",
  "break",
  "retracted",
];

/** Refuses what would be misread in silence. The full schema would weigh more than the driver's whole page. */
export function checkReports(reports: readonly Report[]): void {
  reports.forEach((report, index) => {
    const fault = faultOf(report);
    if (fault !== undefined) throw new InputError({ field: `reports[${index}].${fault[0]}`, message: fault[1] });
  });
}

function faultOf({ id, siteId, kind, value }: Report): [field: keyof Report, message: string] | undefined {
  if (typeof id !== "string") return ["id", "must be a string"];
  if (typeof siteId !== "string") return ["siteId", "must be a string"];
  if (!KINDS.includes(kind)) return ["kind", `must be one of ${KINDS.join(", ")}`];
  const isValueFine = value === undefined ? kind !== "visited" : Number.isFinite(value) && value >= 0;
  return isValueFine ? undefined : ["value", "must be a number, 0 or more"];
}
