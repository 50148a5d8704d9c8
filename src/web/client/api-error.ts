import type { InputIssue } from "../../model/input-error.js";

/** The parts of an RFC 9457 answer that the pages show. */
export interface ProblemDetails {
  title?: string;
  detail?: string;
  errors?: InputIssue[];
}

/** The service said no. A service that cannot be reached has the status 0. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: ProblemDetails,
  ) {
    super(problem.detail ?? problem.title ?? `The service answered with status ${status}.`);
  }

  /** Whether the same request may well succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

export function hasStatus(thrown: unknown, status: number): boolean {
  return thrown instanceof ApiError && thrown.status === status;
}
