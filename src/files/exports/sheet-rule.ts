import type { Tip } from "../../model/crew.js";
import { tipsOf } from "../../model/crews.js";
import { SECOND_PROCESS_BUDGETS } from "../../rules/selection/selection-processes.js";
import type { Itinerary, PlannedDay, Visit } from "./planned-day.js";
import { hoursText, type SheetWords } from "./sheet-words.js";

/** What `nextStep` would say all day, in sentences that a driver can follow with a pencil. */
export function ruleOf(words: SheetWords, day: PlannedDay, itinerary: Itinerary): string[] {
  const { rule, clock } = words;
  const { crew, visits } = itinerary;
  const { startSeconds = 0, shiftSeconds, breaks = [] } = crew;
  const quota = crew.quota ?? day.problem.goal.quota;
  const isCollect = day.problem.goal.kind === "collect";
  const sentences = [
    rule.inOrder,
    isCollect && rule.collect,
    !isCollect && visits.some(({ site }) => site.mustBeDone || site.skipSeconds) && words.job.always,
    ...(isCollect || quota === 0 ? [] : jobRule(words, itinerary)),
    ...vanRule(words, day, itinerary),
    endRule(words, day, itinerary, quota),
    visits.some(({ site }) => site.required) && rule.required,
    visits.some(({ stop }) => stop.paysUpToSeconds !== undefined) && rule.pays,
    visits.some(({ site }) => site.open) && rule.hours,
    ...breaks.map(({ seconds, fromSeconds, toSeconds }) =>
      rule.rest(`${Math.ceil(seconds / 60)} min`, clock(fromSeconds), clock(toSeconds)),
    ),
    shiftSeconds !== undefined && rule.shift(clock(startSeconds + shiftSeconds)),
  ];
  return sentences.filter((sentence) => sentence !== false);
}

function endRule(words: SheetWords, { problem, plan }: PlannedDay, { crew, end }: Itinerary, quota: number): string {
  const { rule } = words;
  const unnamed = end === problem.depot ? rule.toDepot : rule.toEnd;
  const home = end === null ? rule.done : end.name === undefined ? unnamed : rule.toPlace(end.name);
  if (quota === 0) return rule.noQuota(home);
  const target = problem.goal.kind === "collect" ? words.amount(quota) : words.jobs(quota);
  return plan.tours.length > 1 && crew.quota === undefined
    ? rule.sharedQuota(target, home)
    : rule.ownQuota(target, home);
}

function vanRule(words: SheetWords, { problem }: PlannedDay, itinerary: Itinerary): string[] {
  const { van, amount } = words;
  const { crew, visits } = itinerary;
  if (crew.capacity === undefined) return [];
  const holds = [van.holds(amount(crew.capacity)), ...(crew.load ? [van.loaded(amount(crew.load))] : [])].join(" ");
  const tips = tipsOf(problem, crew);
  if (tips.length === 0) return [holds, van.endsFull];

  function tipText(tip: Tip): string {
    const position = tip.lat === undefined ? `${tip.x}, ${tip.y}` : `${tip.lat.toFixed(5)}, ${tip.lon?.toFixed(5)}`;
    const name = tip.name ?? (tip === problem.depot ? van.depot : (tip.id ?? position));
    return tip.open ? `${name} (${hoursText(words, tip.open)})` : name;
  }
  // At a stop that is required or has a price, all is wanted, whatever the quota says.
  const isForQuota = visits.some(({ site }) => !site.required) && !visits.some(({ site }) => site.skipSeconds);
  const unload = [
    van.unload(tips.map(tipText).join("; ")),
    tips.length > 1 && van.bestTip,
    isForQuota && van.restFits,
    isForQuota && visits.some(({ site }) => site.required) && van.unlessRequired,
  ];
  const comesBack = visits.some((visit) => comesBackTo(itinerary, visit));
  return [holds, unload.filter(Boolean).join(" "), comesBack ? van.comeBack : van.leaveRest];
}

/** Whether a van that fills up there returns for the rest. */
export function comesBackTo({ crew }: Itinerary, { site, stop }: Visit): boolean {
  return crew.capacity !== undefined && crew.unloadAt?.length !== 0 && Boolean(site.required || stop.returnForRest);
}

function jobRule({ job, number }: SheetWords, { tour }: Itinerary): string[] {
  if (tour.selectionBudgets !== undefined) {
    const { firstSeconds, growth } = tour.selectionBudgets;
    const budget = job.budget(number(+firstSeconds.toFixed(1)), number(growth));
    return [job.look, job.beforePhase, job.afterPhase(number(SECOND_PROCESS_BUDGETS)), budget];
  }
  const settles = tour.stops.some((stop) => stop.settleUpToSeconds !== undefined);
  return settles ? [job.look, job.settle] : [job.judge, job.accept];
}
