import type { Response } from "express";
import { z } from "zod";
import { versionOf, type Precondition } from "../operations/version.js";

export const preconditionHeaders = z.object({
  "if-match": z.string().optional().describe("An ETag. If the record has been changed or deleted since, it is a 412."),
  "if-none-match": z.string().optional().describe("With *, it is a 412 if the id is in use."),
});

/**
 * Gives `answer` an ETag of two parts. `If-Match` looks at the first, the record's version. The second is of the whole
 * answer, so that no cache keeps an old one when only what was learned has changed.
 */
export function tagged<Answer extends object>(
  response: Response,
  answer: Answer,
  version: (answer: Answer) => string = versionOf,
): Answer {
  response.set("ETag", `"${version(answer)}.${versionOf(answer).slice(0, 8)}"`);
  return answer;
}

export function preconditionOf(headers: z.infer<typeof preconditionHeaders>): Precondition {
  return { match: versionsIn(headers["if-match"]), noneMatch: versionsIn(headers["if-none-match"]) };
}

/** A weak tag counts too, since a proxy that compresses an answer weakens its tag. */
function versionsIn(header: string | undefined): string[] | undefined {
  return header?.split(",").map((tag) => tag.replace(/^\s*(W\/)?"?|[."\s].*$/g, ""));
}
