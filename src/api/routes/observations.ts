import { z } from "zod";
import { deleteObservations, observationRangeSchema } from "../../operations/observations/delete-observations.js";
import { listObservations, observationQuerySchema } from "../../operations/observations/list-observations.js";
import { observationBatchSchema } from "../../operations/observations/observation-batch.js";
import { recordObservations } from "../../operations/observations/record-observations.js";
import { pageSchema } from "../../operations/page.js";
import { storedObservationSchema } from "../../store/observations/observation.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

export const observationRoutes = [
  route({
    name: "listObservations",
    method: "get",
    path: "/v1/depots/{depot}/observations",
    summary: "List observations, newest first",
    access: "dispatcher",
    params: depotParams,
    query: observationQuerySchema,
    answer: pageSchema(storedObservationSchema),
    handle: ({ context, params, query }) => listObservations(context, params.depot, query),
  }),
  route({
    name: "recordObservations",
    method: "post",
    path: "/v1/depots/{depot}/observations",
    summary: "Record observations, all or none",
    access: "dispatcher",
    params: depotParams,
    body: observationBatchSchema,
    answer: z.object({ recorded: z.int() }),
    handle: ({ context, params, body }) => recordObservations(context, params.depot, body),
  }),
  route({
    name: "deleteObservations",
    method: "delete",
    path: "/v1/depots/{depot}/observations",
    summary: "Delete the observations of a range of dates",
    access: "admin",
    params: depotParams,
    query: observationRangeSchema,
    answer: z.object({ deleted: z.int() }),
    handle: ({ context, params, query }) => deleteObservations(context, params.depot, query),
  }),
];
