import { z } from "zod";
import { InputError } from "../model/input-error.js";
import { SERVICE_LIMITS } from "./limits.js";

export const pageQuerySchema = z.strictObject({
  cursor: z.string().max(4_000).optional().describe("The nextCursor of the page before."),
  limit: z.coerce.number().int().min(1).max(SERVICE_LIMITS.itemsPerPage).default(100),
});

export type PageQuery = z.infer<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageSchema<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable().describe("null on the last page.") });
}

/** The sort key of the last item that the caller has seen, or undefined on the first page. */
export function readCursor<Key>({ cursor }: PageQuery, keySchema: z.ZodType<Key>): Key | undefined {
  if (cursor === undefined || cursor === "") return undefined;
  try {
    return keySchema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw new InputError({ field: "cursor", message: "must be a nextCursor of this list, as it was given" });
  }
}

/** Makes a page of up to `limit + 1` items, where the one too many shows that there is a next page. */
export function pageOf<Item>(fetched: Item[], { limit }: PageQuery, keyOf: (item: Item) => unknown): Page<Item> {
  const items = fetched.slice(0, limit);
  if (fetched.length <= limit) return { items, nextCursor: null };
  return { items, nextCursor: Buffer.from(JSON.stringify(keyOf(items[limit - 1]))).toString("base64url") };
}
