import type { Crew } from "../../../model/crew.js";
import { crewsOf, pinsOf } from "../../../model/crews.js";
import type { Problem } from "../../../model/problem.js";
import type { Progress } from "../../../rules/progress.js";
import type { ReplanOrder } from "../../../store/runs/run.js";
import { quotaLeftOf } from "./rest-of-day.js";
import { shareQuota } from "./share-quota.js";

/**
 * The day with crews taken out and brought in. One that is taken out stays in it, so that its reports still count,
 * with no time left and no more quota than it has met. What was pinned to it must be visited by another.
 */
export function withChangedCrews(day: Problem, ruled: Progress, order: ReplanOrder): Problem {
  const { takeOutCrewIds = [], bringInCrews = [] } = order;
  if (takeOutCrewIds.length + bringInCrews.length === 0) return day;
  const quotas = day.crews?.[0].quota === undefined ? undefined : quotasAfter(day, ruled, order);
  const leaving = crewsOf(day).filter(({ id }) => takeOutCrewIds.includes(id));
  const ended = leaving.map((crew) => ({ ...crew, shiftSeconds: 0, breaks: [], firstStops: [], pinnedStops: [] }));
  const crews = new Map([...crewsOf(day), ...ended, ...bringInCrews].map((crew): [string, Crew] => [crew.id, crew]));
  const unpinned = new Set(leaving.flatMap(pinsOf));
  return {
    ...day,
    // Under a shared quota it would otherwise be quickest in all to leave the newcomer at home.
    evenDays: day.evenDays ?? ((!quotas && bringInCrews.length > takeOutCrewIds.length) || undefined),
    crews: [...crews.values()].map((crew) => ({ ...crew, quota: quotas?.get(crew.id), stops: undefined })),
    sites: day.sites.map((site) => (unpinned.has(site.id) ? { ...site, required: true } : site)),
  };
}

/** Each crew's quota for the whole day. Together they are still the goal's. */
function quotasAfter(day: Problem, ruled: Progress, order: ReplanOrder): Map<string, number> {
  const { crewIds, takeOutCrewIds = [], bringInCrews = [] } = order;
  const quotas = new Map(crewsOf(day).map(({ id, quota = 0 }) => [id, quota]));
  const progressOf = new Map(ruled.crews.map((crew) => [crew.crewId, crew]));
  const add = (id: string, more: number): void => void quotas.set(id, Math.max(0, (quotas.get(id) ?? 0) + more));
  const secondsLeftOf = ({ id, startSeconds = 0, shiftSeconds = Infinity }: Crew): number =>
    Math.max(0, startSeconds + shiftSeconds - Math.max(startSeconds, progressOf.get(id)?.elapsedSeconds ?? 0));

  let freed = 0;
  for (const { crewId, remaining } of ruled.crews.filter((crew) => takeOutCrewIds.includes(crew.crewId))) {
    freed += remaining;
    add(crewId, -remaining);
  }
  const staying = crewsOf(day).flatMap((crew) => {
    const progress = progressOf.get(crew.id);
    const stays = progress && crewIds.includes(crew.id) && !bringInCrews.some(({ id }) => id === crew.id);
    return stays ? { id: crew.id, left: quotaLeftOf(progress), seconds: secondsLeftOf(crew) } : [];
  });
  const newcomers = bringInCrews.map((crew) => ({ ...crew, left: 0, seconds: secondsLeftOf(crew) }));
  const shares = shareQuota(freed, staying, newcomers);
  [...staying, ...newcomers].forEach(({ id, left }, index) => add(id, shares[index] - left));
  return quotas;
}
