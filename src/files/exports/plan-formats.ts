import { planCsv } from "./plan-csv.js";
import type { PlanFormat } from "./format-names.js";
import { planGeoJson } from "./plan-geojson.js";
import { planGpx } from "./plan-gpx.js";
import { planSheet } from "./plan-sheet.js";
import type { PlannedDay } from "./planned-day.js";

export const PLAN_FORMATS: Record<PlanFormat, { mediaType: string; write: (day: PlannedDay) => string }> = {
  csv: { mediaType: "text/csv", write: planCsv },
  geojson: { mediaType: "application/geo+json", write: planGeoJson },
  gpx: { mediaType: "application/gpx+xml", write: planGpx },
  html: { mediaType: "text/html", write: planSheet },
};
