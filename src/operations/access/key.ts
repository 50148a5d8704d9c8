import { z } from "zod";
import { idSchema, instantSchema } from "../../model/scalars.js";

export const roleSchema = z.enum(["admin", "dispatcher", "viewer"]);

export const keyInputSchema = z.strictObject({
  name: idSchema.default("unnamed").describe("Who or what it is for."),
  role: roleSchema.describe("An admin may also manage keys and webhooks, and delete depots. A viewer only reads."),
});

export const keySchema = z
  .object({
    id: z.uuid(),
    name: z.string(),
    role: roleSchema,
    createdAt: instantSchema,
    revokedAt: instantSchema.optional(),
  })
  .meta({ id: "Key" });

export const newKeySchema = keySchema.extend({ key: z.string().describe("The secret. It is shown this once.") });

export type Role = z.infer<typeof roleSchema>;
export type KeyInput = z.infer<typeof keyInputSchema>;
export type Key = z.infer<typeof keySchema>;
export type NewKey = z.infer<typeof newKeySchema>;
