import { z } from "zod";
import { complaintOf } from "./complaint.js";
import { InputError, type InputIssue } from "./input-error.js";

/** Checks `input` against `schema`, or throws an `InputError` that names each field at fault. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { error: complaintOf });
  if (result.success) return result.data;
  throw new InputError(result.error.issues.flatMap((issue) => explain(issue, [])));
}

function explain(issue: z.core.$ZodIssue, parent: PropertyKey[]): InputIssue[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({ field: z.core.toDotPath([...path, key]), message: "is not a known field" }));
  }
  if (issue.code === "invalid_union") {
    // Where the input has the shape of just one spelling, that spelling's complaint is the useful one.
    const meant = issue.errors.filter((issues) => !issues.some(isOtherShape));
    if (meant.length === 1) return meant[0].flatMap((inner) => explain(inner, path));
  }
  return [{ ...(path.length > 0 && { field: z.core.toDotPath(path) }), message: issue.message }];
}

function isOtherShape({ code, path }: z.core.$ZodIssue): boolean {
  return path.length === 0 && (code === "invalid_type" || code === "unrecognized_keys");
}
