/** A site's or a depot's fields that have no column are kept together in `details`, so a new one needs no migration. */
import type { Prisma } from "./generated/client.js";

type Fields = Record<string, Prisma.InputJsonValue | undefined>;

/** The fields of `record` that its table has no column for. */
export function detailsOf(record: object, columns: object): Fields {
  return Object.fromEntries(Object.entries(record).filter(([field]) => !(field in columns)));
}

/** A row's columns and details side by side, without the columns that are empty. It is still to be decoded. */
export function fieldsOf({ details, ...columns }: { details: Prisma.JsonValue }): object {
  const filled = Object.entries(columns).filter(([, value]) => value !== null);
  return Object.assign(Object.fromEntries(filled), details);
}
