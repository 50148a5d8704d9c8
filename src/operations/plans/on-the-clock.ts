import type { Break, Crew, Tip } from "../../model/crew.js";
import { NEXT_DAY_WITHIN_SECONDS, wallClockFrom, windowsFrom, type WallClock } from "../../model/opening-hours.js";
import { planFormatOf } from "../../model/plan-format.js";
import type { Problem } from "../../model/problem.js";
import { trafficFrom } from "../../model/weekly-traffic.js";
import type { Transaction } from "../../store/database.js";
import type { ClockBreak, DepotTip } from "../../store/depots/depot-crews.js";
import type { Depot } from "../../store/depots/depot.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { findSites } from "../../store/sites/find-sites.js";
import { timesInUse } from "../times/read-times.js";
import { clockStartsOf } from "./crew-starts.js";
import { crewsAskedFor, idAlone } from "./problem-crews.js";

export interface Departure {
  depot: Omit<Depot, "travel">;
  request: PlanRequest;
  date: string;
  startsAt: Date;
  /** The crews that leave at `startsAt`, whatever their own start time. */
  firstCrewIds?: readonly string[];
}

/** Counts what goes by the depot's clock from `startsAt`: traffic, and the crews' starts, breaks and places to unload. */
export async function onTheClock(db: Transaction, problem: Problem, departure: Departure): Promise<Problem> {
  const { depot, date, startsAt } = departure;
  const times = await timesInUse(db, depot, problem.travel, date);
  const traffic = trafficFrom(startsAt, depot.timeZone, times.traffic);
  const crews = problem.crews && (await timedCrews(db, problem.crews, departure));
  return { ...problem, crews, traffic: traffic.length > 0 ? traffic : undefined };
}

/** For a run that starts at another time than its plan. One that had nothing by the clock gains nothing now. */
export async function recountClock(db: Transaction, problem: Problem, departure: Departure): Promise<Problem> {
  const firstCrewIds = problem.crews?.filter(({ startSeconds }) => !startSeconds).map(({ id }) => id);
  return planFormatOf(problem) === 1 ? problem : onTheClock(db, problem, { ...departure, firstCrewIds });
}

async function timedCrews(
  db: Transaction,
  crews: Crew[],
  { depot, request, date, startsAt, firstCrewIds = [] }: Departure,
): Promise<Crew[]> {
  const asked = crewsAskedFor(depot, request) ?? [];
  const starts = clockStartsOf(depot, request, date, startsAt);
  const clock = wallClockFrom(startsAt, depot.timeZone);
  const windowsOf = windowsFrom(startsAt, depot.timeZone);
  const ids = asked.flatMap(({ unloadAt = [] }) => unloadAt.flatMap((tip) => idAlone(tip) ?? []));
  const sites = ids.length > 0 ? await findSites(db, depot.id, { ids: ids.filter((id) => id !== depot.id) }) : [];

  function timedTip(tip: string | Tip, given: string | DepotTip | undefined): string | Tip {
    const { open, openingHours = sites.find(({ id }) => id === idAlone(given))?.openingHours } =
      typeof given === "object" ? given : {};
    if (open || !openingHours) return tip;
    return { ...(typeof tip === "string" ? { id: tip } : tip), open: windowsOf(openingHours) };
  }

  return crews.map((crew) => {
    const index = asked.findIndex(({ id }) => id === crew.id);
    if (index < 0) return crew;
    const byClock = firstCrewIds.includes(crew.id) ? undefined : starts[index];
    const { startSeconds = byClock, breaks, unloadAt } = asked[index];
    return {
      ...crew,
      startSeconds,
      breaks: breaks?.flatMap((rest) => ("from" in rest ? timedBreak(rest, clock, startSeconds) : rest)),
      unloadAt: crew.unloadAt?.map((tip, at) => timedTip(tip, unloadAt?.[at])),
    };
  });
}

/** None for a crew that leaves after the break's window. */
function timedBreak({ seconds, from, to }: ClockBreak, { secondsAt }: WallClock, leaves = 0): Break[] {
  return [-1, 0, 1]
    .map((days) => ({
      seconds,
      fromSeconds: Math.max(0, secondsAt(days, from)),
      toSeconds: secondsAt(to >= from ? days : days + 1, to),
    }))
    .filter(({ fromSeconds, toSeconds }) => toSeconds > leaves && fromSeconds < leaves + NEXT_DAY_WITHIN_SECONDS)
    .slice(0, 1);
}
