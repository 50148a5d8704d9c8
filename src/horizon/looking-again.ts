import { dayOf } from "../learning/calendar.js";
import { compact, type Atom } from "../learning/shapes/compact.js";
import { scaled, spreadOf } from "../learning/shapes/spread.js";
import { sumOf } from "../learning/statistics.js";
import { meanOf, outcomesOf } from "../model/outcomes.js";
import { knownSitesOf, type KnownSite, type SiteFacts, type Situation } from "./situation.js";
import { usualTour } from "./usual-tour.js";
import { spanInWords } from "./words.js";

/** A site is taken to become like any other of the depot's once in this many days, on average. */
const DAYS_BETWEEN_CHANGES = 60;
const LEAST_DAYS_UNSEEN = 7;
/** The looks of one day may add this share of the usual tour. */
const SHARE_FOR_LOOKS = 0.5;
/** Fewer sites than this say too little of what an unknown one may hold. */
const SITES_TO_GO_BY = 8;
/** A site that has filled for this long is set beside the others. */
const FILLING_DAYS = 7;
/** How far a site's mean may be from that of the known site which it is most like. */
const SPREAD_BEYOND_THE_KNOWN = 0.5;
/** A site that turns out rich draws the tour its way, and then pays only this share of its detour. */
const SHARE_OF_DETOUR = 0.5;

/** What a look finds counts towards the quota, so its price need pay only for this share of its time. */
const LEAST_SHARE_PAID = 0.5;

export interface Look {
  skipSeconds: number;
  reason: string;
}

/** The sites that have gone unseen for long enough to doubt, with the day on which each was last seen. */
export function sitesInDoubt(situation: Situation): Map<string, { seenOn: number; doubt: number }> {
  const { problem, terms, facts } = situation;
  const seen = facts.filter(isKnown);
  if (!terms.looksAgain || problem.goal.kind !== "collect" || seen.length < SITES_TO_GO_BY) return new Map();
  // A pause of the whole depot ages all its sites alike, and is no reason to prefer one.
  const latest = seen.reduce((last, known) => Math.max(last, lastSeen(known)), -Infinity);
  const unseen = facts.filter(
    (known) => known.basis && known.basis.source !== "given" && latest - lastSeen(known) >= LEAST_DAYS_UNSEEN,
  );
  return new Map(
    unseen.map((known) => {
      const changes = (latest - lastSeen(known)) / DAYS_BETWEEN_CHANGES;
      const doubt = changes === Infinity ? 1 : 1 - Math.exp(-changes) * (1 + changes);
      return [known.id, { seenOn: lastSeen(known), doubt }];
    }),
  );
}

/**
 * Prices a look at the sites in doubt, by id. One that has changed may turn out rich enough to shorten every tour until
 * it changes again. The price is Whittle's index: the cost of a look at which it is just as well taken today as tomorrow.
 */
export function looks(situation: Situation): Map<string, Look> {
  const { problem, date } = situation;
  const inDoubt = sitesInDoubt(situation);
  const tour = inDoubt.size > 0 && problem.goal.quota > 0 ? usualTour(problem) : undefined;
  if (!tour) return new Map();

  const known = knownSitesOf(situation);
  const seen = known.filter(({ facts }) => isKnown(facts));
  const means = compact(
    seen.flatMap((one) => scaled(spreadOf(SPREAD_BEYOND_THE_KNOWN), richnessOf(one), 1)),
    32,
  );
  const candidates = known.flatMap(({ site, facts: { fill } }, index) => {
    const unseen = inDoubt.get(site.id);
    if (!unseen || site.required || site.open?.length === 0) return [];
    const { seenOn, doubt } = unseen;
    const [stop, detour] = [site.stopSeconds ?? 0, tour.detours[index]];
    const gain = gainIfNew(means, tour.secondsPerUnit, stop + SHARE_OF_DETOUR * detour) / (fill ? FILLING_DAYS : 1);
    const skipSeconds = Math.round(gain * DAYS_BETWEEN_CHANGES * doubt);
    const reason = seenOn > -Infinity ? `not seen for ${spanInWords(dayOf(date) - seenOn)}` : "never seen yet";
    const seconds = stop + detour;
    return skipSeconds > LEAST_SHARE_PAID * seconds ? { id: site.id, seconds, look: { skipSeconds, reason } } : [];
  });

  // Each find makes the next worth less, so a day takes only the best few.
  candidates.sort((one, other) => other.look.skipSeconds * one.seconds - one.look.skipSeconds * other.seconds);
  let left = SHARE_FOR_LOOKS * tour.seconds;
  return new Map(candidates.filter(({ seconds }) => (left -= seconds) + seconds > 0).map(({ id, look }) => [id, look]));
}

function isKnown({ basis }: SiteFacts): boolean {
  return basis?.source === "history";
}

/** By a crew, a sensor, or a plan that is counted on. */
function lastSeen({ lastVisited, basis }: SiteFacts): number {
  return Math.max(...[lastVisited, basis?.lastDate].map((date) => (date === undefined ? -Infinity : dayOf(date))));
}

function richnessOf({ site, facts }: KnownSite): number {
  return facts.fill ? FILLING_DAYS * facts.fill.perDay : meanOf(outcomesOf(site.demand ?? 0));
}

/** What a day saves, on average, by knowing a site whose mean is drawn anew, and that takes `seconds` to visit. */
function gainIfNew(means: Atom[], secondsPerUnit: number, seconds: number): number {
  return sumOf(means, ({ value, weight }) => weight * Math.max(0, secondsPerUnit * value - seconds));
}
