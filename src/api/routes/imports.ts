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
import { nameSchema } from "../../model/scalars.js";
import type { Caller } from "../../operations/access/authenticate.js";
import { nameOfCaller } from "../../operations/access/caller-name.js";
import { importHistory } from "../../operations/imports/import-history.js";
import type { ImportRequest } from "../../operations/imports/import-request.js";
import { historyImportSchema, sitesImportSchema, undoResultSchema } from "../../operations/imports/import-result.js";
import { importSites } from "../../operations/imports/import-sites.js";
import { listImports } from "../../operations/imports/list-imports.js";
import { undoImport } from "../../operations/imports/undo-import.js";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { importRecordSchema } from "../../store/imports/import-record.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";
import { withUpload } from "../upload.js";

const UPLOAD =
  "The file itself: CSV, TSV, XLSX, GeoJSON, JSON, KML, KMZ, GPX or a zipped shapefile. Its format is told from its bytes.";
const REFUSAL = "A refusal is a 422 with the rows at fault in `errors`, and what had been understood in `reading`.";

const importQuerySchema = fileOptionsSchema.omit({ columns: true }).extend({
  dryRun: z.stringbool().default(false).describe("true: store nothing, and answer with what an import would do."),
  fileName: nameSchema.optional().describe("What the list of imports calls it."),
  wording: z
    .enum(["query", "page"])
    .default("query")
    .describe("Whether messages name these parameters, or the fields of the dispatcher's import page."),
});

const sitesQuerySchema = importQuerySchema.omit({ missing: true, unknownSites: true, values: true }).extend({
  measure: measureSchema
    .optional()
    .describe("What expected, min and max are guesses at. Left out: told from their names."),
  ...columnParameters(SITE_FIELDS),
});

const historyQuerySchema = importQuerySchema
  .omit({ coordinates: true, crs: true, missingPositions: true, otherColumns: true })
  .extend({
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
    handle: ({ context, caller, params, query, request }) =>
      withUpload(request, (file) => importSites(context, params.depot, requestOf(file, query, caller))),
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
    handle: ({ context, caller, params, query, request }) =>
      withUpload(request, (file) => importHistory(context, params.depot, requestOf(file, query, caller))),
  }),
  route({
    name: "listImports",
    method: "get",
    path: "/v1/depots/{depot}/imports",
    summary: "List a depot's imports, newest first",
    access: "dispatcher",
    params: depotParams,
    query: pageQuerySchema,
    answer: pageSchema(importRecordSchema),
    handle: ({ context, params, query }) => listImports(context, params.depot, query),
  }),
  route({
    name: "undoImport",
    method: "post",
    path: "/v1/depots/{depot}/imports/{import}/undo",
    summary: "Undo an import",
    description: "What has been changed since stays. Histories that cover the same days are undone newest first.",
    access: "dispatcher",
    params: depotParams.extend({ import: z.guid("must be an import's id") }),
    answer: undoResultSchema,
    handle: ({ context, caller, params }) => undoImport(context, params.depot, params.import, nameOfCaller(caller)),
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

function requestOf(
  file: string,
  { dryRun, fileName, wording, measure, ...query }: z.infer<typeof sitesQuerySchema | typeof historyQuerySchema>,
  caller: Caller,
): ImportRequest {
  return { file, fileName, options: optionsOf(query), measure, dryRun, style: wording, by: nameOfCaller(caller) };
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
