import { z } from "zod";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { listDeliveries, retryDelivery, sendTestEvent } from "../../operations/webhooks/deliveries.js";
import { listWebhooks, readWebhook } from "../../operations/webhooks/read-webhooks.js";
import { changeWebhook, createWebhook, deleteWebhook, renewSecret } from "../../operations/webhooks/save-webhook.js";
import {
  deliveryQuerySchema,
  deliverySchema,
  webhookChangeSchema,
  webhookInputSchema,
  webhookSchema,
  webhookWithSecretSchema,
} from "../../operations/webhooks/webhook.js";
import { ignoring } from "../ignoring.js";
import { route } from "../route.js";

const webhookParams = z.object({ webhook: z.guid() });

export const webhookRoutes = [
  route({
    name: "listWebhooks",
    method: "get",
    path: "/v1/webhooks",
    summary: "List the webhooks, without their secrets",
    access: "admin",
    query: pageQuerySchema,
    answer: pageSchema(webhookSchema),
    handle: ({ context, query }) => listWebhooks(context, query),
  }),
  route({
    name: "createWebhook",
    method: "post",
    path: "/v1/webhooks",
    summary: "Have events sent to an address",
    description: "Deliveries follow the Standard Webhooks specification. Each body is an Event.",
    access: "admin",
    body: webhookInputSchema,
    status: 201,
    answer: webhookWithSecretSchema,
    handle: ({ context, body }) => createWebhook(context, body),
  }),
  route({
    name: "readWebhook",
    method: "get",
    path: "/v1/webhooks/{webhook}",
    summary: "Read a webhook",
    access: "admin",
    params: webhookParams,
    answer: webhookSchema,
    handle: ({ context, params }) => readWebhook(context.db, params.webhook),
  }),
  route({
    name: "changeWebhook",
    method: "patch",
    path: "/v1/webhooks/{webhook}",
    summary: "Change some of a webhook's fields, or turn it off or on",
    access: "admin",
    params: webhookParams,
    body: ignoring(["id", "createdAt"], webhookChangeSchema),
    answer: webhookSchema,
    handle: ({ context, params, body }) => changeWebhook(context, params.webhook, body),
  }),
  route({
    name: "deleteWebhook",
    method: "delete",
    path: "/v1/webhooks/{webhook}",
    summary: "Delete a webhook, with its deliveries",
    access: "admin",
    params: webhookParams,
    handle: ({ context, params }) => deleteWebhook(context, params.webhook),
  }),
  route({
    name: "renewWebhookSecret",
    method: "post",
    path: "/v1/webhooks/{webhook}/secret",
    summary: "Make a new secret",
    description: "For 24 hours, each delivery is signed with the old one too.",
    access: "admin",
    params: webhookParams,
    answer: webhookWithSecretSchema,
    handle: ({ context, params }) => renewSecret(context, params.webhook),
  }),
  route({
    name: "testWebhook",
    method: "post",
    path: "/v1/webhooks/{webhook}/test",
    summary: "Send a webhook.test event",
    access: "admin",
    params: webhookParams,
    status: 202,
    answer: deliverySchema,
    handle: ({ context, params }) => sendTestEvent(context, params.webhook),
  }),
  route({
    name: "listDeliveries",
    method: "get",
    path: "/v1/webhooks/{webhook}/deliveries",
    summary: "List a webhook's deliveries with their attempts, newest first",
    access: "admin",
    params: webhookParams,
    query: deliveryQuerySchema,
    answer: pageSchema(deliverySchema),
    handle: ({ context, params, query }) => listDeliveries(context, params.webhook, query),
  }),
  route({
    name: "retryDelivery",
    method: "post",
    path: "/v1/webhooks/{webhook}/deliveries/{delivery}/retry",
    summary: "Send a delivery again now",
    access: "admin",
    params: webhookParams.extend({ delivery: z.guid() }),
    status: 202,
    answer: deliverySchema,
    handle: ({ context, params }) => retryDelivery(context, params.webhook, params.delivery),
  }),
];
