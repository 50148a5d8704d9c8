import { situationFrom } from "../horizon/situation-from.js";
import type { Situation } from "../horizon/situation.js";
import { workedDays } from "../horizon/working-days.js";
import { dateOf, dayOf } from "../learning/calendar.js";
import { learn } from "../learning/learn.js";
import { measureOf, type Draft } from "../learning/learned-problem.js";
import { Ground, type Find } from "./ground.js";
import type { World } from "./world.js";

/** What the crews did on one day. */
export interface Worked {
  seconds: number;
  shortfall: number;
  finds: Find[];
}

/** Plans a day and drives it. `findAt` gives what a site holds or its job takes, and null where it is shut. */
export type Work = (situation: Situation, findAt: (siteId: string) => number | null) => Worked;

export interface PlayedDay {
  date: string;
  seconds: number;
  /** Those of them that were spent on jobs. */
  jobSeconds: number;
  /** The amount collected, or the jobs done. */
  achieved: number;
  shortfall: number;
  /** What did not fit into full sites overnight. */
  lost: number;
  /** Contracts and jobs that became late this morning. */
  late: number;
}

/** Lives through a world's weeks. Each day is planned on what its crews have reported so far, and nothing else. */
export function playWeeks(world: World, weeks: number, work: Work, onDay?: () => void): PlayedDay[] {
  const isWorked = workedDays(world.terms);
  const ground = new Ground(world);
  return Array.from({ length: 7 * weeks }, (_, ahead): PlayedDay => {
    const date = dateOf(dayOf(world.firstDate) + ahead);
    const draft = world.draftOn(date);
    const overnight = ground.dawn(draft, ahead);
    const { finds, ...totals } = isWorked(dayOf(date))
      ? work(situationOn(date, draft, world, ground), (id) => ground.findAt(id, ahead))
      : { finds: [], seconds: 0, shortfall: 0 };
    onDay?.();
    return { date, ...totals, ...ground.record(draft, date, finds), ...overnight };
  });
}

function situationOn(date: string, draft: Draft, { terms, fillsUp }: World, ground: Ground): Situation {
  const { observations, jobsSeen, done } = ground;
  const learned = learn({ sites: draft.sites, observations, measure: measureOf(draft.goal), date, fillsUp });
  const sites = draft.sites
    .filter(({ id }) => !done.has(id))
    .map((site) => ({ ...site, jobSeen: jobsSeen.get(site.id) }));
  return situationFrom({ ...draft, sites }, learned, date, terms);
}
