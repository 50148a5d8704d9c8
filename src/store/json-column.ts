import { Prisma } from "./generated/client.js";

/** What to write to a JSON column that may be empty. Prisma reads `undefined` as "leave it as it is". */
export function toJsonColumn(value: Prisma.InputJsonValue | undefined): Prisma.InputJsonValue | typeof Prisma.DbNull {
  return value ?? Prisma.DbNull;
}
