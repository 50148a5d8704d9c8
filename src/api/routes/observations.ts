import { z } from "zod";
import { nameOfCaller } from "../../operations/access/caller-name.js";
import {
  correctionRequestSchema,
  correctObservation,
  undoCorrection,
} from "../../operations/observations/correct-observation.js";
import { deleteObservations, observationRangeSchema } from "../../operations/observations/delete-observations.js";
import { correctionQuerySchema, listCorrections } from "../../operations/observations/list-corrections.js";
import { listObservations, observationQuerySchema } from "../../operations/observations/list-observations.js";
import { observationBatchSchema } from "../../operations/observations/observation-batch.js";
import { recordObservations } from "../../operations/observations/record-observations.js";
import { pageSchema } from "../../operations/page.js";
import { correctionSchema } from "../../store/corrections/correction.js";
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
  route({
    name: "listCorrections",
    method: "get",
    path: "/v1/depots/{depot}/corrections",
    summary: "List who corrected which observation, newest first",
    access: "dispatcher",
    params: depotParams,
    query: correctionQuerySchema,
    answer: pageSchema(correctionSchema),
    handle: ({ context, params, query }) => listCorrections(context, params.depot, query),
  }),
  route({
    name: "correctObservation",
    method: "post",
    path: "/v1/depots/{depot}/corrections",
    summary: "Correct, redate or remove one observation",
    description: "It stays corrected when its file, request or run says the same again.",
    access: "dispatcher",
    params: depotParams,
    body: correctionRequestSchema,
    status: 201,
    answer: correctionSchema,
    handle: ({ context, caller, params, body }) =>
      correctObservation(context, params.depot, body, nameOfCaller(caller)),
  }),
  route({
    name: "undoCorrection",
    method: "post",
    path: "/v1/depots/{depot}/corrections/{correction}/undo",
    summary: "Undo an observation's latest correction, by a new one",
    access: "dispatcher",
    params: depotParams.extend({ correction: z.guid("must be a correction's id") }),
    status: 201,
    answer: correctionSchema,
    handle: ({ context, caller, params }) =>
      undoCorrection(context, params.depot, params.correction, nameOfCaller(caller)),
  }),
];
