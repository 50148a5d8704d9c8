import { z } from "zod";

export const planFormatSchema = z.enum(["csv", "geojson", "gpx", "html"]);

/** Also the extension of the file's name. */
export type PlanFormat = z.infer<typeof planFormatSchema>;
