import pTimeout from "p-timeout";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Context } from "../../operations/context.js";
import { JOB_KINDS } from "../../queue/job.js";
import type { ResultListener } from "../../queue/workers.js";
import { readBacklog } from "../../store/operating/read-backlog.js";
import { recentPlans } from "../../store/operating/recent-plans.js";
import { recentRuns } from "../../store/operating/recent-runs.js";

const READ_MS = 5_000;
const JOB_STATES = ["waiting", "started", "delayed", "failed"] as const;

export interface Metrics {
  contentType: string;
  render(): Promise<string>;
  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void;
  countAttempt: ResultListener;
}

/** What this process has done, and what the database says of the whole service. */
export function createMetrics(context: Context): Metrics {
  const own = new Registry();
  collectDefaultMetrics({ register: own });
  const requests = new Histogram({
    name: "quotaroute_http_request_seconds",
    help: "Time to answer a request.",
    labelNames: ["method", "route", "status"],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30],
    registers: [own],
  });
  const attempts = new Histogram({
    name: "quotaroute_job_attempt_seconds",
    help: "Time that an attempt at a job took in this process.",
    labelNames: ["kind", "result"],
    buckets: [0.01, 0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 300],
    registers: [own],
  });
  return {
    contentType: own.contentType,
    render: async () => (await own.metrics()) + "\n" + (await renderShared(context)),
    countRequest: (labels, seconds) => requests.observe(labels, seconds),
    countAttempt: (kind, result, seconds) => attempts.observe({ kind, result }, seconds),
  };
}

/** Read afresh for each scrape, so that a database that is down gives no figures in place of old ones. */
async function renderShared({ db, now }: Context): Promise<string> {
  const shared = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `quotaroute_${name}`, help, labelNames, registers: [shared] });

  async function read(): Promise<void> {
    const [backlog, plans, runs] = await Promise.all([
      readBacklog(db, JOB_KINDS),
      recentPlans(db, now()),
      recentRuns(db, now()),
    ]);
    const depth = gauge("queue_depth", "Jobs that are not done.", "kind", "state");
    const age = gauge("queue_age_seconds", "How long ago the oldest unfinished job fell due.", "kind");
    for (const jobs of backlog) {
      for (const state of JOB_STATES) depth.set({ kind: jobs.kind, state }, jobs[state]);
      age.set({ kind: jobs.kind }, jobs.oldestSeconds);
    }

    const ended = gauge("recent_plans", "Plans that ended in the last 24 hours.", "status");
    ended.set({ status: "ready" }, plans.ready);
    ended.set({ status: "failed" }, plans.failed);
    const planning = gauge("planning_seconds", "Time that a worker took over those that are ready.", "statistic");
    for (const statistic of plans.ready > 0 ? (["p50", "p90", "max"] as const) : []) {
      planning.set({ statistic }, plans[statistic]);
    }

    gauge("recent_runs", "Runs of the last 7 days that were driven to their end.").set(runs.count);
    gauge("recent_runs_within_p90", "Those that took no longer than their P90.").set(runs.withinP90);
    gauge("recent_runs_forecast_seconds", "Their expected time, summed.").set(runs.forecastSeconds);
    gauge("recent_runs_real_seconds", "Their real time, summed.").set(runs.realSeconds);
  }

  const isUp = await pTimeout(read(), { milliseconds: READ_MS }).then(
    () => true,
    () => false,
  );
  gauge("database_up", "Whether the database answered this scrape.").set(Number(isUp));
  return shared.metrics();
}
