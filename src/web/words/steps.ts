import type { Report } from "../../model/report.js";
import type { Goal } from "../../model/goal.js";
import type { Step } from "../../model/step.js";
import { amount } from "./amounts.js";
import { duration } from "./times.js";

type Reason = Extract<Step, { action: "finish" }>["reason"];

export const FINISH_REASONS: Record<Reason, string> = {
  quotaMet: "Quota met",
  exhausted: "No stops left",
  shiftOver: "Shift over",
  full: "Van full",
  closed: "Closed by dispatch",
};

/** What a report says, without its site: "40 kg", "Done in 25 min". */
export function reportInWords({ kind, value, atLeast }: Report, goal: Goal, unit?: string | null): string {
  switch (kind) {
    case "visited":
      if (goal.kind === "complete") return `Estimate ${duration(value ?? 0)}`;
      return value || atLeast ? amount(value ?? 0, unit) + (atLeast ? ", more left" : "") : "Nothing there";
    case "served":
      return value === undefined ? "Job done" : `Done in ${duration(value)}`;
    case "declined":
      return "Passed over";
    case "unavailable":
      return "Could not get in";
    case "unloaded":
      return "Unloaded";
    case "break":
      return "Took a break";
    case "retracted":
      return "Taken back";
  }
}
