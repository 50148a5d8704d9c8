import type { Logger } from "pino";

/** Each kind has a queue of its own. Plans have several, so that none waits behind a much longer one. */
export const JOB_KINDS = [
  "plan",
  "shortPlan",
  "mediumPlan",
  "replan",
  "outcome",
  "learn",
  "tick",
  "notify",
  "geocode",
  "backtest",
  "certify",
] as const;
export type JobKind = (typeof JOB_KINDS)[number];

/** A job that has started this often, and has thrown or died each time, is failed. */
export const MAX_ATTEMPTS = 5;

export interface Job {
  /** What the job is about: a plan, a run, a depot. All else is read from Postgres. */
  subjectId: string;
  /** Counted from 1. */
  attempt: number;
  /** Aborts when the process must stop. A job that then throws is handed back, and loses no attempt. */
  signal: AbortSignal;
  log: Logger;
}

/** Does whatever is pending for a subject. It may run twice, even at the same time. */
export interface JobHandler {
  /** How many jobs of this kind one process runs at once. Default 1. */
  concurrency?: number;
  /** A throw is tried again, except for an `InputError`, which no further attempt would mend. */
  run(job: Job): Promise<void>;
  /** Records why the job has failed for good. */
  giveUp?(job: { subjectId: string; reason: string }): Promise<void>;
}

export type JobHandlers = Partial<Record<JobKind, JobHandler>>;
