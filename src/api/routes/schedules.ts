import { z } from "zod";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { listNights, listSchedules, readSchedule } from "../../operations/schedules/read-schedules.js";
import { runNow } from "../../operations/schedules/run-now.js";
import { changeSchedule, createSchedule, deleteSchedule } from "../../operations/schedules/save-schedule.js";
import {
  runNowSchema,
  scheduleChangeSchema,
  scheduleInputSchema,
  scheduleQuerySchema,
  scheduleSchema,
  scheduleStateSchema,
} from "../../operations/schedules/schedule.js";
import { nightSchema } from "../../store/schedules/night.js";
import { ignoring } from "../ignoring.js";
import { route } from "../route.js";

const scheduleParams = z.object({ schedule: z.guid() });

export const scheduleRoutes = [
  route({
    name: "listSchedules",
    method: "get",
    path: "/v1/schedules",
    summary: "List the schedules",
    access: "dispatcher",
    query: scheduleQuerySchema,
    answer: pageSchema(scheduleSchema),
    handle: ({ context, query }) => listSchedules(context, query),
  }),
  route({
    name: "createSchedule",
    method: "post",
    path: "/v1/schedules",
    summary: "Have a plan made every night",
    access: "dispatcher",
    body: scheduleInputSchema,
    status: 201,
    answer: scheduleSchema,
    handle: ({ context, body }) => createSchedule(context, body),
  }),
  route({
    name: "readSchedule",
    method: "get",
    path: "/v1/schedules/{schedule}",
    summary: "Read a schedule, with its last night and its next",
    access: "dispatcher",
    params: scheduleParams,
    answer: scheduleSchema,
    handle: ({ context, params }) => readSchedule(context.db, params.schedule),
  }),
  route({
    name: "changeSchedule",
    method: "patch",
    path: "/v1/schedules/{schedule}",
    summary: "Change some of a schedule's fields, or pause or resume it",
    description: "A request that is given replaces the old one whole.",
    access: "dispatcher",
    params: scheduleParams,
    body: ignoring(Object.keys(scheduleStateSchema.shape), scheduleChangeSchema),
    answer: scheduleSchema,
    handle: ({ context, params, body }) => changeSchedule(context, params.schedule, body),
  }),
  route({
    name: "deleteSchedule",
    method: "delete",
    path: "/v1/schedules/{schedule}",
    summary: "Delete a schedule, and keep its plans",
    access: "dispatcher",
    params: scheduleParams,
    handle: ({ context, params }) => deleteSchedule(context, params.schedule),
  }),
  route({
    name: "runSchedule",
    method: "post",
    path: "/v1/schedules/{schedule}/run",
    summary: "Run a night now",
    description:
      "A date whose plan is ready or on its way keeps that plan. One that failed or was missed gets a new one.",
    access: "dispatcher",
    params: scheduleParams,
    body: runNowSchema,
    status: 202,
    answer: nightSchema,
    handle: ({ context, params, body }) => runNow(context, params.schedule, body),
  }),
  route({
    name: "listNights",
    method: "get",
    path: "/v1/schedules/{schedule}/nights",
    summary: "List what a schedule has done, latest date first",
    access: "dispatcher",
    params: scheduleParams,
    query: pageQuerySchema,
    answer: pageSchema(nightSchema),
    handle: ({ context, params, query }) => listNights(context, params.schedule, query),
  }),
];
