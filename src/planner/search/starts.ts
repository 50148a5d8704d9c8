import { extendGreedily } from "../construction/greedy.js";
import { ampleWorth } from "../construction/complete.js";
import { withRequired } from "../construction/required.js";
import { PRACTICAL_CONSTANTS } from "../paper/constants.js";
import { paperTour } from "../paper/paper-tour.js";
import { rankedBy } from "../ranking.js";
import type { Orders, Setting } from "../setting.js";
import { appraise, faceValue, isCertain, type Appraisal } from "../sketch/appraisal.js";
import type { Search } from "./anneal.js";

/** Above this many sites, a greedy tour looks at a stop's neighbours before it looks at all. */
const MANY_SITES = 1500;
const PAPER_SITES = 80;
/** The paper's construction takes about this many steps, times its sites squared. */
const PAPER_STEPS = 8000;

/** Continues the tours greedily until they are well past their quotas. */
export function extended(
  { setting, neighbours }: Search,
  appraisal: Appraisal,
  start: Orders,
  crews?: readonly number[],
): Orders {
  const share = isCertain(setting) ? 1 / 3 : setting.rule === "collect" ? 2 / 3 : 1;
  return extendGreedily(setting, appraisal, start, {
    enough: (quota) => share * ampleWorth(setting, quota),
    crews,
    shortlist: setting.candidates.length > MANY_SITES ? (place) => neighbours.of(place) : undefined,
  });
}

/** The plain greedy tours. For jobs they are built twice, the second time knowing which jobs are worth doing. */
export function greedyStart(search: Search): Orders {
  const { setting } = search;
  const skeleton = withRequired(setting, []);
  const first = extended(search, faceValue(setting), skeleton);
  return setting.rule === "collect" ? first : extended(search, appraise(setting, first), skeleton);
}

/** Sends each crew to a district drawn at random, near ones more often, and goes on greedily from there. */
export function districtStarts(search: Search, appraisal: Appraisal): () => Orders {
  const { setting, random } = search;
  const { shifts, candidates, legSeconds, sharedQuota } = setting;
  const skeleton = withRequired(setting, []);
  const optional = candidates.filter((site) => !setting.sites[site].required);
  const byDistance = shifts.map(({ start }) => rankedBy(optional, (site) => legSeconds(start, site)));
  return () => {
    const taken = new Set<number>();
    // With a shared quota, some starts leave some crews at home.
    const turnout = sharedQuota ? 1.5 * random() : 1;
    const first = Math.floor(random() * shifts.length);
    const orders = skeleton.map((order, crew) => {
      const site = byDistance[crew].at(Math.floor(random() ** 2 * optional.length));
      if (site === undefined || taken.has(site) || (crew !== first && random() >= turnout)) return order;
      taken.add(site);
      return [...order, site];
    });
    const out = [...shifts.keys()].filter((crew) => !sharedQuota || orders[crew].length > 0);
    return extended(search, appraisal, orders, out);
  };
}

/** The paper's construction with practical constants, on the sites nearest to a single crew, if `steps` suffice. */
export function paperStarts(setting: Setting, steps: number): Orders[] {
  const { instance, candidates } = setting;
  if (instance.shifts.length > 1 || PAPER_STEPS * Math.min(PAPER_SITES, candidates.length) ** 2 > steps) return [];
  const [shift] = instance.shifts;
  const nearest = rankedBy(candidates, (site) => setting.legSeconds(shift.start, site)).slice(0, PAPER_SITES);
  return [withRequired(setting, [paperTour(instance, shift, nearest, { constants: PRACTICAL_CONSTANTS }).order])];
}
