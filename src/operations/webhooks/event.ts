import { z } from "zod";
import { reportSchema } from "../../model/report.js";
import { chanceSchema, dateSchema, idSchema, instantSchema } from "../../model/scalars.js";

/** What a webhook gets if it names none. Reports come by the hundred, and so must be asked for. */
export const USUAL_EVENT_TYPES = ["plan.ready", "plan.failed", "run.finished"] as const;
export const EVENT_TYPES = [...USUAL_EVENT_TYPES, "report.received"] as const;

const aboutRun = { runId: z.uuid(), planId: z.uuid(), depotId: idSchema, date: dateSchema };

const aboutPlan = {
  planId: z.uuid(),
  depotId: idSchema.optional().describe("Left out for a plan of a whole problem."),
  date: dateSchema,
  scheduleId: z.uuid().optional().describe("The schedule that asked for it."),
  runId: z.uuid().optional().describe("The run that it replans or extends."),
};

function event<Type extends string, Data extends z.ZodRawShape>(
  type: Type,
  data: Data,
): z.ZodObject<{ type: z.ZodLiteral<Type>; timestamp: typeof instantSchema; data: z.ZodObject<Data> }> {
  return z.object({ type: z.literal(type), timestamp: instantSchema, data: z.object(data) });
}

/** The body of a delivery. It is small: the API has the rest. */
export const eventSchema = z
  .discriminatedUnion("type", [
    event("plan.ready", { ...aboutPlan, expectedSeconds: z.number(), chanceOfQuota: chanceSchema }),
    event("plan.failed", { ...aboutPlan, reason: z.string() }),
    event("run.finished", { ...aboutRun, reason: z.string() }),
    event("report.received", { ...aboutRun, report: reportSchema }),
    event("webhook.test", { webhookId: z.uuid() }),
  ])
  .meta({ id: "Event" });

export type WebhookEvent = z.infer<typeof eventSchema>;
