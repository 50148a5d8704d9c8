import { Duration } from "luxon";
import { SECOND_PROCESS_BUDGETS } from "../../rules/selection/selection-processes.js";
import { clockAt, type Itinerary, type PlannedDay } from "./planned-day.js";

/** What `nextStep` would say all day, in sentences that a driver can follow with a pencil. */
export function ruleOf(day: PlannedDay, itinerary: Itinerary): string[] {
  const { crew, visits, end } = itinerary;
  const { goal } = day.problem;
  const isShared = day.plan.tours.length > 1 && crew.quota === undefined;
  const quota = crew.quota ?? goal.quota;
  const target = goal.kind === "collect" ? amountOf(day, quota) : `${quota} ${quota === 1 ? "job" : "jobs"}`;
  const home =
    end === null
      ? "your day is done"
      : `drive to ${end.name ?? (end === day.problem.depot ? "the depot" : "your end point")}`;
  const sentences = [
    "Drive the stops in this order.",
    ...(goal.kind === "collect"
      ? ["At each stop, write down what you collect, and add it to the total."]
      : jobRule(itinerary)),
    `As soon as ${isShared ? "all crews together have" : "you have"} ${target}, stop: ${home}.` +
      (isShared ? " Keep in touch about the total. With no word, keep to your own order." : ""),
    visits.some(({ site }) => site.required) &&
      'Visit every stop that is marked "must visit", even with the quota met.',
    visits.some(({ site }) => site.open) &&
      "If you are early for a stop's hours, wait. If it will have closed, skip it.",
    crew.shiftSeconds !== undefined &&
      `Your shift ends at ${clockAt(day, crew.shiftSeconds)}. Skip any stop or job that would keep you out longer.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}

function jobRule({ tour }: Itinerary): string[] {
  const look = "At each stop, write down how long the job would take, and do not take it yet.";
  if (tour.selectionBudgets !== undefined) {
    const { firstSeconds, growth } = tour.selectionBudgets;
    return [
      look,
      "Before each phase, take the shortest jobs of earlier phases that together fit the phase's budget.",
      `After its last stop, take the shortest of its own jobs that together fit ${SECOND_PROCESS_BUDGETS} times that budget.`,
      `The budget is ${+firstSeconds.toFixed(1)} seconds in phase 0, and ${growth} times as much in each phase after it, also past the last stop.`,
    ];
  }
  if (tour.stops.some((stop) => stop.settleUpToSeconds !== undefined)) {
    return [
      look,
      'Then pick the shortest jobs that you have seen, as many as are needed. If the longest of them is within "settle up to", take them all. If not, drive on.',
    ];
  }
  return [
    "At each stop, judge how long the job will take, and look in the column for the number of jobs still to do.",
    "If the job is within that time, do it now. If not, leave it for good.",
  ];
}

/** As h:mm:ss, rounded down, so that the sheet and the rule agree on every job of whole seconds. */
export function limitText(seconds: number | null | undefined): string {
  if (seconds === undefined) return "";
  if (seconds === null) return "any";
  return seconds < 0 ? "none" : Duration.fromMillis(Math.floor(seconds) * 1000).toFormat("h:mm:ss");
}

function amountOf({ unit }: PlannedDay, amount: number): string {
  return [amount.toLocaleString("en", { maximumFractionDigits: 6 }), unit].filter(Boolean).join(" ");
}
