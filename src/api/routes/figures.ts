import { figuresSchema } from "../../model/figures.js";
import { exportFigures, figuresExportSchema } from "../../operations/exports/export-figures.js";
import { TABLE_MEDIA_TYPES } from "../../operations/exports/table-file.js";
import { periodSchema, readFigures } from "../../operations/figures/read-figures.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";
import { sendFile } from "../send-file.js";

export const figureRoutes = [
  route({
    name: "readFigures",
    method: "get",
    path: "/v1/depots/{depot}/figures",
    summary: "Add up a depot's work between two dates, by site, tag, own field, crew and day",
    access: "dispatcher",
    params: depotParams,
    query: periodSchema,
    answer: figuresSchema,
    handle: ({ context, params, query }) => readFigures(context, params.depot, query),
  }),
  route({
    name: "exportFigures",
    method: "get",
    path: "/v1/depots/{depot}/exports/figures",
    summary: "Export those figures for a spreadsheet",
    access: "dispatcher",
    params: depotParams,
    query: figuresExportSchema,
    produces: TABLE_MEDIA_TYPES,
    handle: async ({ context, params, query, response }) =>
      sendFile(response, await exportFigures(context, params.depot, query)),
  }),
];
