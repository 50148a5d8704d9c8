import type { z } from "zod";

/** What was stored cannot be read. Nothing that the caller sent is at fault. */
class StoredJsonError extends Error {
  override readonly name = "StoredJsonError";
}

/** One kind of stored JSON. */
export interface StoredFormat<Value> {
  /** For messages, as in "a stored plan". */
  name: string;
  /** The version that is written today. */
  version: number;
  /** Today's shape. Its defaults and transforms are not applied. */
  schema: z.ZodType<Value>;
  /** Brings an older version to today's shape. Left out: each version has only added fields to the one before. */
  upgrade?: (json: unknown, formatVersion: number) => unknown;
}

/** Limits are for input. What was stored under a release's looser ones must still open. */
const LIMITS = new Set(["too_big", "too_small", "invalid_format", "unrecognized_keys", "custom"]);

/** Gives stored JSON its type, by the version that it was written in. */
export function decodeStored<Value>(format: StoredFormat<Value>, json: unknown, formatVersion: unknown): Value {
  const { name, version, schema, upgrade } = format;
  if (typeof formatVersion !== "number" || formatVersion < 1 || formatVersion > version) {
    const known = `this quotaroute reads up to ${version}: upgrade to read it`;
    throw new StoredJsonError(`A stored ${name} has format version ${String(formatVersion)}, and ${known}.`);
  }
  const value = upgrade && formatVersion < version ? upgrade(json, formatVersion) : json;
  assertShape(name, schema, value);
  return value;
}

function assertShape<Value>(name: string, schema: z.ZodType<Value>, value: unknown): asserts value is Value {
  const fault = schema.safeParse(value).error?.issues.find((issue) => !isLimit(issue));
  if (fault) throw new StoredJsonError(`A stored ${name} is damaged at "${fault.path.join(".")}": ${fault.message}`);
}

function isLimit(issue: z.core.$ZodIssue): boolean {
  return issue.code === "invalid_union" ? issue.errors.some((issues) => issues.every(isLimit)) : LIMITS.has(issue.code);
}
