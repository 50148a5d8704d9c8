import { percentAbove } from "../../model/certificate.js";
import { crewsOf } from "../../model/crews.js";
import type { Forecast, Plan, Stop, Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { gainsInWords, gainsOf } from "../../model/saving.js";
import { crewBlocks } from "./crew-view.js";
import { amount, counted, duration, percent, stopwatch } from "./figures.js";
import { table, type Column } from "./table.js";

const GAIN_WORDS = { seconds: duration, share: percent, amount };

/** A plan for a person: a summary, then each crew's tour as a table that can be printed and driven. */
export function planView(problem: Problem, plan: Plan): string {
  const { forecast, certificate, tours } = plan;
  const summary = [goalLine(problem), ...forecastLines(forecast, tours.length > 1 ? ", summed over the crews" : "")];
  const gains = gainsOf(plan, problem.goal.quota);
  const saving = gains && gainsInWords(gains, GAIN_WORDS);
  if (saving) summary.push(`${saving[0].toUpperCase()}${saving.slice(1)} against a plan made from means.`);
  if (certificate) {
    const bound = duration(certificate.lowerBoundSeconds);
    summary.push(`At most ${percentAbove(certificate)}% above the best possible: no policy averages under ${bound}.`);
  }
  return [summary.join("\n"), ...tours.flatMap((tour) => tourBlocks(problem, tour))].join("\n\n");
}

export function goalLine({ goal, sites, crews = [] }: Problem): string {
  const among = counted(sites.length, "site") + (crews.length > 1 ? `, with ${crews.length} crews` : "");
  if (goal.kind === "collect") return `Collect ${goal.quota.toLocaleString("en-US")} from ${among}.`;
  const chosen = goal.selection === "deferred" ? "after looking" : "on the spot";
  return `Complete ${counted(goal.quota, "job")}, chosen ${chosen}, among ${among}.`;
}

function forecastLines(forecast: Forecast, qualifier: string): string[] {
  const { expectedSeconds, p50Seconds, p90Seconds, chanceOfQuota, expectedShortfall, method } = forecast;
  const driving = drivingOf(forecast);
  return [
    `Expected time: ${duration(expectedSeconds)}${qualifier} (${method}).`,
    `Half of all days take at most ${duration(p50Seconds)}, and nine in ten at most ${duration(p90Seconds)}.`,
    quotaLine(chanceOfQuota, expectedShortfall),
    ...(driving.length > 0 ? [`On average: ${driving.join(", ")}.`] : []),
  ];
}

function drivingOf({ expectedMetres, expectedUnloadings }: Forecast): string[] {
  return [
    ...(expectedMetres === undefined ? [] : [`${amount(expectedMetres / 1000)} km`]),
    ...(expectedUnloadings === undefined ? [] : [`${counted(expectedUnloadings, "unloading")} on the way`]),
  ];
}

export function quotaLine(chanceOfQuota: number, meanShortfall: number): string {
  const shortfall = chanceOfQuota < 0.999 ? `, and ${amount(meanShortfall)} short on average` : "";
  return `Chance of the quota: ${percent(chanceOfQuota)}${shortfall}.`;
}

function tourBlocks(problem: Problem, tour: Tour): string[] {
  const crews = crewsOf(problem);
  if (tour.stops.length === 0) return [crews.length > 1 ? `Crew ${tour.crewId} stays home.` : "There are no stops."];
  const crew = crews.find(({ id }) => id === tour.crewId) ?? { id: tour.crewId };
  const { quota } = crew;
  const { expectedSeconds, chanceOfQuota } = tour.forecast;
  const ownQuota = quota === undefined ? "" : `, with a chance of ${percent(chanceOfQuota)} of its ${amount(quota)}`;
  const expected = [`${duration(expectedSeconds)} expected`, ...drivingOf(tour.forecast)];
  const heading = crews.length > 1 ? [`Crew ${tour.crewId}: ${expected.join(", ")}${ownQuota}.`] : [];
  return [...heading, stopsTable(problem, tour), ...ruleBlocks(tour), ...crewBlocks(problem, crew, tour)];
}

function stopsTable({ sites }: Problem, { stops, phases }: Tour): string {
  const byId = new Map(sites.map((site) => [site.id, site]));
  const note = ({ siteId, phase, reserve }: Stop, index: number): string => {
    const endsPhase = stops[index + 1]?.phase !== phase;
    if (byId.get(siteId)?.required) return "required";
    if (reserve) return "reserve";
    const { chanceDone } = phases[phase];
    return endsPhase && chanceDone > 0 ? `${percent(chanceDone)} of days are done` : "";
  };
  return table(stops, [
    ...STOP_COLUMNS,
    { title: "name", align: "left", cell: ({ siteId }) => byId.get(siteId)?.name ?? "" },
    { title: "phase", cell: ({ phase }) => `${phase}` },
    { title: "arrives", cell: ({ arrivalSeconds }) => stopwatch(arrivalSeconds) },
    { title: "visited", cell: ({ chanceOfVisit }) => percent(chanceOfVisit) },
    { title: "unload below", cell: ({ unloadBelow }) => (unloadBelow ? amount(unloadBelow) : "") },
    { title: "settle up to", cell: ({ settleUpToSeconds }) => limit(settleUpToSeconds) },
    { title: "", align: "left", cell: note },
    { title: "why", align: "left", cell: ({ reason = "" }) => reason },
  ]);
}

const STOP_COLUMNS: Column<Stop>[] = [
  { title: "#", cell: (_, index) => `${index + 1}` },
  { title: "site", align: "left", cell: ({ siteId }) => siteId },
];

/** As many columns of the accept table as fit a printed page. More jobs take more tables. */
const JOBS_PER_TABLE = 10;

function ruleBlocks({ stops, selectionBudgets }: Tour): string[] {
  if (selectionBudgets !== undefined) {
    const { firstSeconds, growth } = selectionBudgets;
    const budget = `${duration(firstSeconds)} in phase 0, and ${growth} times as much in each phase after`;
    return [`Jobs are chosen by the paper's selection processes. Their budget is ${budget}.`];
  }
  if (stops.some(({ settleUpToSeconds }) => settleUpToSeconds !== undefined)) {
    return ['After each stop, take the shortest jobs seen if the longest of those needed is within "settle up to".'];
  }
  const jobs = stops[0].acceptUpToSeconds?.length ?? 0;
  const columns = Array.from({ length: jobs }, (_, index): Column<Stop> => {
    const toDo = jobs - index;
    return { title: `${toDo}`, cell: (stop) => limit(stop.acceptUpToSeconds?.[toDo - 1]) };
  });
  const tables = Array.from({ length: Math.ceil(jobs / JOBS_PER_TABLE) }, (_, page) =>
    table(stops, [...STOP_COLUMNS, ...columns.slice(page * JOBS_PER_TABLE, (page + 1) * JOBS_PER_TABLE)]),
  );
  return jobs === 0 ? [] : ["The longest job to accept at each stop, by the number of jobs still to do:", ...tables];
}

function limit(seconds: number | null | undefined): string {
  if (seconds === undefined) return "";
  if (seconds === null) return "any";
  // Rounded down, so that the table and the rule agree on every job of whole seconds.
  return seconds < 0 ? "none" : stopwatch(Math.floor(seconds));
}
