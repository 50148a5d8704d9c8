import { z } from "zod";
import { keyInputSchema, keySchema, newKeySchema } from "../../operations/access/key.js";
import { createKey, listKeys, revokeKey } from "../../operations/access/keys.js";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { Refusal } from "../../operations/refusal.js";
import { route } from "../route.js";

export const keyRoutes = [
  route({
    name: "readCurrentKey",
    method: "get",
    path: "/v1/keys/current",
    summary: "Say whose key this is",
    access: "dispatcher",
    answer: keySchema,
    handle({ caller }) {
      if (caller.role === "crew") throw new Refusal("forbidden", "A run's token is not a key.");
      return caller.key;
    },
  }),
  route({
    name: "listKeys",
    method: "get",
    path: "/v1/keys",
    summary: "List the keys, without their secrets",
    access: "admin",
    query: pageQuerySchema,
    answer: pageSchema(keySchema),
    handle: ({ context, query }) => listKeys(context, query),
  }),
  route({
    name: "createKey",
    method: "post",
    path: "/v1/keys",
    summary: "Make a key",
    access: "admin",
    body: keyInputSchema,
    status: 201,
    answer: newKeySchema,
    handle: ({ context, body }) => createKey(context, body),
  }),
  route({
    name: "revokeKey",
    method: "delete",
    path: "/v1/keys/{key}",
    summary: "Revoke a key",
    description: "The last admin key cannot be revoked.",
    access: "admin",
    params: z.object({ key: z.guid() }),
    handle: ({ context, params }) => revokeKey(context, params.key),
  }),
];
