/** The file reader as the package exports it. It is loaded on first use, so that importing the package stays quick. */
import { DateTime } from "luxon";
import { z } from "zod";
import { measureSchema, type Observation } from "../model/observation.js";
import { parse } from "../model/parse.js";
import { idSchema, latSchema, lonSchema } from "../model/scalars.js";
import { timeZoneSchema } from "../model/time-zone.js";
import type { FileSource } from "./formats/content.js";
import { fileOptionsSchema } from "./options.js";
import type { Reading } from "./reading.js";
import type { ImportedSite } from "./sites/imported-site.js";

const fileSchema = z.union([z.string(), z.instanceof(Uint8Array)], { error: "the file must be a path, or its bytes" });

const optionsSchema = fileOptionsSchema
  .omit({ missingPositions: true })
  .extend({ measure: measureSchema.optional(), timeZone: timeZoneSchema.optional() });

const sitesOptionsSchema = optionsSchema.extend({ depot: z.object({ lat: latSchema, lon: lonSchema }).optional() });

const historyOptionsSchema = optionsSchema.extend({
  sites: z.array(
    z.object({ id: idSchema, name: z.string().optional(), fields: z.record(z.string(), z.string()).optional() }),
  ),
});

export type ReadSitesOptions = z.input<typeof sitesOptionsSchema>;
export type ReadHistoryOptions = z.input<typeof historyOptionsSchema>;

/** Reads sites from a file's path or its bytes. */
export async function readSites(
  file: FileSource,
  given: ReadSitesOptions = {},
): Promise<{ sites: ImportedSite[]; reading: Reading }> {
  const { depot, measure, timeZone, ...options } = parse(sitesOptionsSchema, given);
  const reader = await import("./sites/read-sites.js");
  const context = { ...contextIn(timeZone), depot, measure };
  const { sites, reading } = await reader.readSites(parse(fileSchema, file), options, context);
  return { sites, reading };
}

/** Reads what was found at `given.sites`, from a file's path or its bytes. */
export async function readHistory(
  file: FileSource,
  given: ReadHistoryOptions,
): Promise<{ observations: Observation[]; reading: Reading }> {
  const { sites, measure = "demand", timeZone, ...options } = parse(historyOptionsSchema, given);
  const reader = await import("./history/read-history.js");
  return reader.readHistory(parse(fileSchema, file), options, { ...contextIn(timeZone), sites, measure });
}

function contextIn(timeZone: string | undefined): { style: "library"; timeZone?: string; today: string } {
  return { style: "library", timeZone, today: DateTime.local({ zone: timeZone }).toFormat("yyyy-MM-dd") };
}
