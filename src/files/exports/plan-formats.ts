import { z } from "zod";
import { planCsv } from "./plan-csv.js";
import { planGeoJson } from "./plan-geojson.js";
import { planGpx } from "./plan-gpx.js";
import { planSheet } from "./plan-sheet.js";
import type { PlannedDay } from "./planned-day.js";

export const planFormatSchema = z.enum(["csv", "geojson", "gpx", "html"]);

/** Also the extension of the file's name. */
export type PlanFormat = z.infer<typeof planFormatSchema>;

export const PLAN_FORMATS: Record<PlanFormat, { mediaType: string; write: (day: PlannedDay) => string }> = {
  csv: { mediaType: "text/csv", write: planCsv },
  geojson: { mediaType: "application/geo+json", write: planGeoJson },
  gpx: { mediaType: "application/gpx+xml", write: planGpx },
  html: { mediaType: "text/html", write: planSheet },
};
