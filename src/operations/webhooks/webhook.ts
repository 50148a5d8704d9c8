import { z } from "zod";
import { idSchema, instantSchema, nameSchema } from "../../model/scalars.js";
import { pageQuerySchema } from "../page.js";
import { EVENT_TYPES, eventSchema, USUAL_EVENT_TYPES } from "./event.js";

const fields = {
  name: nameSchema.optional(),
  url: z.url({ protocol: /^https?$/, normalize: true, error: "must be an http or https address" }).max(2_000),
  events: z.array(z.enum(EVENT_TYPES)).min(1).max(EVENT_TYPES.length),
  depotId: idSchema.optional().describe("Left out: every depot's events."),
  enabled: z.boolean().describe("A receiver that answers 410 Gone turns this off."),
};

export const webhookInputSchema = z.strictObject({
  ...fields,
  events: fields.events.default([...USUAL_EVENT_TYPES]),
  enabled: fields.enabled.default(true),
});

export const webhookChangeSchema = z.strictObject(fields).partial();

export const webhookSchema = z.object({ id: z.uuid(), ...fields, createdAt: instantSchema }).meta({ id: "Webhook" });

export const webhookWithSecretSchema = webhookSchema.extend({
  secret: z.string().describe("What the receiver checks signatures with. It is shown this once."),
});

const statusSchema = z.enum(["pending", "delivered", "failed"]);

const attemptSchema = z.object({
  at: instantSchema,
  seconds: z.number(),
  httpStatus: z.int().optional(),
  error: z.string().optional(),
});

export const deliverySchema = z
  .object({
    id: z.uuid().describe("Sent as webhook-id, the same in every attempt."),
    event: eventSchema,
    status: statusSchema,
    nextAttemptAt: instantSchema.optional(),
    attempts: z.array(attemptSchema).describe("Oldest first."),
    createdAt: instantSchema,
  })
  .meta({ id: "Delivery" });

export const deliveryQuerySchema = pageQuerySchema.extend({ status: statusSchema.optional() });

export type WebhookInput = z.infer<typeof webhookInputSchema>;
export type WebhookChange = z.infer<typeof webhookChangeSchema>;
export type Webhook = z.infer<typeof webhookSchema>;
export type WebhookWithSecret = z.infer<typeof webhookWithSecretSchema>;
export type Delivery = z.infer<typeof deliverySchema>;
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;
