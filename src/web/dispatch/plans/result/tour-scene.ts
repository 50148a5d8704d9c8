import { crewsOf, endOf, startOf, tipsOf } from "../../../../model/crews.js";
import type { Place } from "../../../../model/place.js";
import type { Stop, Tour } from "../../../../model/plan.js";
import type { Problem } from "../../../../model/problem.js";
import { crewColour, MUTED, phaseColour } from "../../../design/palette.js";
import type { Dot, Line, Position, Scene } from "../../../map/scene.js";
import { percent } from "../../../words/chances.js";
import { nameOf } from "../../../words/sites.js";

/** A stop that is reached less often than this is a reserve to the eye: it gets no number and no line. */
const LIKELY_CHANCE = 0.04;

export interface TourPicture {
  problem: Problem;
  tours: readonly Tour[];
  /** The streets that lead to a stop, where they are known. */
  shapeOf?: (crewId: string, toSiteId: string) => readonly Position[] | undefined;
}

/** One crew's stops are coloured by phase, and several crews' by crew. */
export function colourer(tours: readonly Tour[], tour: Tour): (stop: Stop) => string {
  if (tours.length > 1) return () => crewColour(tours.indexOf(tour));
  const phases = [...new Set(likelyStops(tour).map(({ phase }) => phase))];
  return ({ phase }) => phaseColour(phases.includes(phase) ? phases.indexOf(phase) : phases.length - 1, phases.length);
}

/** The stops up to the last that has a fair chance of being reached. */
export function likelyStops({ stops }: Tour): Stop[] {
  return stops.slice(0, stops.findLastIndex(({ chanceOfVisit }) => chanceOfVisit >= LIKELY_CHANCE) + 1);
}

export function fade(chanceOfVisit: number): number {
  return 0.22 + 0.78 * chanceOfVisit;
}

/** The tours over all the other sites, each stop as faint as it is unlikely. */
export function tourScene(picture: TourPicture): Scene {
  const { problem, tours } = picture;
  const drawn = tours.map((tour) => drawTour(picture, tour));
  const stops = drawn.flatMap(({ dots }) => dots);
  const onTour = new Set(stops.map(({ id }) => id));
  const others = problem.sites.flatMap((site): Dot[] => {
    if (onTour.has(site.id) || !isOnMap(site)) return [];
    const { id, lat, lon } = site;
    return [{ id, lat, lon, title: nameOf(site), radius: 2.5, colour: MUTED, opacity: 0.7 }];
  });
  const depot = isOnMap(problem.depot) ? problem.depot : undefined;
  const lines = drawn.flatMap((tour) => tour.lines);
  return {
    depot,
    dots: [...others, ...tipDots(problem), ...stops.toReversed()],
    lines,
    frame: lines.length > 0 ? lines.flatMap(({ points }) => points) : [...others, ...stops],
  };
}

/** The places to unload, other than the depot. */
function tipDots(problem: Problem): Dot[] {
  const tips = crewsOf(problem).flatMap((crew) => tipsOf(problem, crew));
  return tips.flatMap((tip): Dot[] => {
    if (tip === problem.depot || !isOnMap(tip)) return [];
    const title = tip.name ? `Unload at ${tip.name}` : "A place to unload";
    return [
      { id: tip.id ?? "", lat: tip.lat, lon: tip.lon, title, radius: 9.5, colour: MUTED, opacity: 1, label: "U" },
    ];
  });
}

function drawTour({ problem, tours, shapeOf }: TourPicture, tour: Tour): { dots: Dot[]; lines: Line[] } {
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const crew = crewsOf(problem).find(({ id }) => id === tour.crewId) ?? { id: tour.crewId };
  const colourOf = colourer(tours, tour);
  const likely = likelyStops(tour);
  const dots: Dot[] = [];
  const lines: Line[] = [];

  let from: Place = startOf(problem, crew);
  for (const [index, stop] of tour.stops.entries()) {
    const site = sites.get(stop.siteId);
    if (!site || !isOnMap(site)) continue;
    const look = { colour: colourOf(stop), opacity: fade(stop.chanceOfVisit) };
    const title = `${index + 1}. ${nameOf(site)}, reached on ${percent(stop.chanceOfVisit)} of days`;
    const dot = { id: site.id, lat: site.lat, lon: site.lon, title, ...look };
    const isLikely = index < likely.length;
    dots.push(isLikely ? { ...dot, radius: index < 99 ? 9.5 : 11.5, label: `${index + 1}` } : { ...dot, radius: 4.5 });
    if (isLikely && isOnMap(from)) lines.push({ points: shapeOf?.(crew.id, site.id) ?? [from, site], ...look });
    from = site;
  }

  const usualLast = likely.findLast(({ chanceOfVisit }) => chanceOfVisit >= 0.5);
  const [turn, end] = [sites.get(usualLast?.siteId ?? ""), endOf(problem, crew)];
  if (usualLast && turn && end && isOnMap(turn) && isOnMap(end)) {
    lines.push({ points: [turn, end], colour: colourOf(usualLast), opacity: 0.7, dashed: true });
  }
  return { dots, lines };
}

export function isOnMap<Given extends Place>(place: Given): place is Given & Position {
  return place.lat !== undefined && place.lon !== undefined;
}
