import { z } from "zod";
import {
  fileOptionsSchema,
  HISTORY_FIELDS,
  NO_COLUMN,
  SITE_FIELDS,
  type Field,
  type FileOptions,
} from "../../files/options.js";
import { TEMPLATES, templateText, type TemplateName } from "../../files/templates.js";
import { measureSchema } from "../../model/observation.js";
import { importHistory } from "../../operations/imports/import-history.js";
import { historyImportSchema, sitesImportSchema } from "../../operations/imports/import-result.js";
import { importSites } from "../../operations/imports/import-sites.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";
import { withUpload } from "../upload.js";

const UPLOAD = "The file itself: CSV, TSV, XLSX, GeoJSON or JSON. Its format is told from its bytes.";
const REFUSAL = "A refusal is a 422 with the rows at fault in `errors`, and what had been understood in `reading`.";

const importQuerySchema = fileOptionsSchema.omit({ columns: true }).extend({
  dryRun: z.stringbool().default(false).describe("true: store nothing, and answer with what an import would do."),
});

const sitesQuerySchema = importQuerySchema.omit({ dateOrder: true, missing: true, unknownSites: true }).extend({
  measure: measureSchema
    .optional()
    .describe("What expected, min and max are guesses at. Left out: told from their names."),
  ...columnParameters(SITE_FIELDS),
});

const historyQuerySchema = importQuerySchema.omit({ coordinates: true, crs: true }).extend({
  measure: measureSchema.default("demand"),
  ...columnParameters(HISTORY_FIELDS),
});

export const importRoutes = [
  route({
    name: "importSites",
    method: "post",
    path: "/v1/depots/{depot}/imports/sites",
    summary: "Import sites from a file, all or none",
    description: `A site that is there already is updated in the fields that the file has columns for. ${REFUSAL}`,
    access: "dispatcher",
    params: depotParams,
    query: sitesQuerySchema,
    upload: UPLOAD,
    answer: sitesImportSchema,
    handle: ({ context, params, query: { dryRun, measure, ...query }, request }) =>
      withUpload(request, (file) =>
        importSites(context, params.depot, { file, options: optionsOf(query), measure, dryRun }),
      ),
  }),
  route({
    name: "importHistory",
    method: "post",
    path: "/v1/depots/{depot}/imports/history",
    summary: "Import past observations from a file, all or none",
    description: `The file replaces what earlier files said of the same sites and days, and so doubles nothing. ${REFUSAL}`,
    access: "dispatcher",
    params: depotParams,
    query: historyQuerySchema,
    upload: UPLOAD,
    answer: historyImportSchema,
    handle: ({ context, params, query: { dryRun, measure, ...query }, request }) =>
      withUpload(request, (file) =>
        importHistory(context, params.depot, { file, options: optionsOf(query), measure, dryRun }),
      ),
  }),
  route({
    name: "readTemplate",
    method: "get",
    path: "/v1/templates/{template}",
    summary: "Download a file to fill in",
    description: "`history` is for amounts, and `jobs` for `measure=serviceSeconds`.",
    access: "dispatcher",
    params: z.object({ template: z.enum(Object.keys(TEMPLATES) as TemplateName[]) }),
    produces: ["text/csv"],
    handle: ({ params: { template }, response }) =>
      void response.attachment(`${template}.csv`).send(templateText(template)),
  }),
];

/** A query is flat, so `columns` is spelled `columns.lat=Breite`. */
function columnParameters<Name extends Field>(
  fields: readonly Name[],
): Record<`columns.${Name}`, z.ZodOptional<z.ZodString>> {
  const column = z.string().min(1).max(500).optional().describe(`A column's name or number, or "${NO_COLUMN}".`);
  return Object.fromEntries(fields.map((field) => [`columns.${field}`, column])) as Record<
    `columns.${Name}`,
    typeof column
  >;
}

function optionsOf(query: Record<string, string | undefined>): FileOptions {
  const entries = Object.entries(query);
  const columns = entries.flatMap(([name, value]) =>
    name.startsWith("columns.") ? [[name.split(".")[1], value] as const] : [],
  );
  return {
    ...Object.fromEntries(entries.filter(([name]) => !name.startsWith("columns."))),
    columns: Object.fromEntries(columns),
  };
}
