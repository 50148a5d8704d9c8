import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler, Request, Response } from "express";
import type { Logger } from "pino";
import { z } from "zod";
import { FileError } from "../files/reading.js";
import { InputError } from "../model/input-error.js";
import { Refusal, type RefusalReason } from "../operations/refusal.js";
import { isOutage, isRace } from "../store/database-errors.js";
import { RoadEngineError } from "../travel/road-engine.js";

const ERRORS_SHOWN = 100;

export const problemDetailsSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("What is wrong, for a person to read."),
    errors: z
      .array(z.object({ field: z.string().optional(), row: z.int().optional(), message: z.string() }))
      .optional()
      .describe(`Each field or row at fault, up to ${ERRORS_SHOWN}.`),
  })
  .meta({ id: "ProblemDetails", description: "An error, as RFC 9457 describes it." });

export type ProblemDetails = z.infer<typeof problemDetailsSchema>;

type Problem = Pick<ProblemDetails, "status" | "detail" | "errors"> & Record<string, unknown>;

const STATUS_OF: Record<RefusalReason, number> = {
  unauthenticated: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  stale: 412,
};

export function sendProblem(response: Response, problem: Problem): void {
  const { status } = problem;
  if (status === 401) response.set("WWW-Authenticate", "Bearer");
  if (status === 503) response.set("Retry-After", "2");
  response.status(status).type("application/problem+json");
  response.json({ type: "about:blank", title: STATUS_CODES[status], ...problem });
}

export function nothingAt({ path }: Request, why?: string): Refusal {
  return new Refusal("notFound", `There is nothing at ${path}${why ? ` (${why})` : ""}.`);
}

export function answerErrors(log: Logger): ErrorRequestHandler {
  // Express knows an error handler by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return (error: unknown, _request, response, _next) => {
    const problem = problemOf(error);
    if (problem.status >= 500)
      ((response.locals.log as Logger | undefined) ?? log).error({ err: error }, "request failed");
    if (response.headersSent) response.destroy();
    else sendProblem(response, problem);
  };
}

function problemOf(error: unknown): Problem {
  if (error instanceof InputError) {
    const understood = error instanceof FileError && { reading: error.reading };
    return { status: 422, detail: error.message, errors: error.issues.slice(0, ERRORS_SHOWN), ...understood };
  }
  if (error instanceof Refusal) return { status: STATUS_OF[error.reason], detail: error.message };
  if (error instanceof RoadEngineError) return { status: 502, detail: error.message };
  if (isRace(error)) return { status: 409, detail: "Another request changed the same things meanwhile. Try again." };
  if (isOutage(error)) return { status: 503, detail: "The database is out of reach. Try again shortly." };
  return unreadableRequest(error) ?? { status: 500, detail: "Something went wrong in the service. Its log says what." };
}

/** Express and its body parser mark what the client got wrong with a status. */
function unreadableRequest(error: unknown): Problem | undefined {
  if (!(error instanceof Error)) return undefined;
  const { status, type, limit } = error as { status?: number; type?: string; limit?: number };
  if (status === undefined || status < 400 || status >= 500) return undefined;
  if (type === "entity.too.large") return { status, detail: `The body is larger than the limit of ${limit} bytes.` };
  return { status, detail: error.message };
}
