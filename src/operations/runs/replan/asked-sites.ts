import { crewsOf, hasSkillsFor } from "../../../model/crews.js";
import type { Site } from "../../../model/site.js";
import type { RunProgress } from "../../../store/runs/run-state.js";
import { lastWordsOf } from "../last-words.js";
import type { Run } from "../load-run.js";
import type { AskedSite } from "../shown-run.js";

/** A stop that is reached less often than this is not promised. */
const NEARLY_SURE = 0.99;

/** What has become of each site that a replan took in, and that no later one closed. */
export function askedSitesOf(run: Run, progress: RunProgress): AskedSite[] {
  const asked = new Set<string>();
  for (const { status, addSiteIds, visitSiteIds = [], closeSiteIds } of run.replans) {
    if (status !== "ready") continue;
    for (const id of [...addSiteIds, ...visitSiteIds]) asked.add(id);
    for (const id of closeSiteIds) asked.delete(id);
  }
  if (asked.size === 0) return [];
  const sites = new Map(run.problem.sites.map((site) => [site.id, site]));
  const lastWords = lastWordsOf(run);
  const stops = new Map(
    run.tours.flatMap(({ tour }, index) =>
      tour.stops.map((stop) => [stop.siteId, { stop, crew: progress.crews[index] }]),
    ),
  );

  return [...asked].map((siteId): AskedSite => {
    const [site, said, planned] = [sites.get(siteId), lastWords.get(siteId), stops.get(siteId)];
    const not = (why: string): AskedSite => ({ siteId, name: site?.name, status: "left", why });
    if (said?.kind === "unavailable") return not("The driver could not get in.");
    if (said?.kind === "declined") return not("The driver passed it over.");
    if (said) return { siteId, name: site?.name, status: "reported", crewId: said.crewId };
    if (!site) return not("It cannot be planned: nothing is known of it, or of a road to it.");
    if (!planned) return not(whyOnNoTour(run, site, progress));

    const { crewId, step, elapsedSeconds } = planned.crew;
    if (hasClosed(site, elapsedSeconds)) return not("It closed before the crew could get there.");
    if (step.action === "finish") return not(step.reason === "quotaMet" && !site.required ? QUOTA_MET : SENT_HOME);
    const isSure = site.required === true || planned.stop.chanceOfVisit >= NEARLY_SURE;
    const why = isSure ? undefined : "It is visited only if the quota still needs it.";
    return { siteId, name: site.name, status: "ahead", crewId, why };
  });
}

const QUOTA_MET = "The quota was met without it.";
const SENT_HOME = "The crew's day ended before it got there.";

function whyOnNoTour({ problem, tours }: Run, site: Site, progress: RunProgress): string {
  const { skills = [], required } = site;
  const isAble = crewsOf(problem).map((crew, index) => !tours[index].isTakenOut && hasSkillsFor(crew, site));
  const able = progress.crews.filter((_, index) => isAble[index]);
  if (able.length === 0) return `No crew has all that it needs: ${skills.join(", ")}.`;
  if (able.every(({ elapsedSeconds }) => hasClosed(site, elapsedSeconds)))
    return "It is closed for the rest of the day.";
  return required ? "No crew can get there in time." : "It is not worth the drive, or no crew has time for it.";
}

function hasClosed({ open }: Site, seconds: number): boolean {
  return open?.every(({ toSeconds }) => toSeconds < seconds) ?? false;
}
