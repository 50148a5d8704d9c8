import type { Crew } from "../../model/crew.js";
import { crewsOf, endOf, startOf } from "../../model/crews.js";
import { legSecondsAmong } from "../../model/leg-seconds.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import type { Arrangement } from "./arrangement.js";

interface Insertion {
  crewId: string;
  index: number;
  addedSeconds: number;
}

/** Where a site adds the least driving to the part of a tour that is usually driven. With no `crewId`, to any that can take it. */
export function nearestPlace(problem: Problem, arrangement: Arrangement, siteId: string, crewId?: string): Insertion {
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const siteOf = (id: string): Site => sites.get(id) ?? { id };
  const { skills: needed = [] } = siteOf(siteId);
  const named = crewsOf(problem).filter(({ id }) => id === (crewId ?? id));
  const able = named.filter(({ skills = [] }) => needed.every((skill) => skills.includes(skill)));
  return (able.length > 0 ? able : named)
    .flatMap((crew) => {
      const order = arrangement.orders.get(crew.id) ?? [];
      const likely = order.slice(0, order.findLastIndex((id) => !arrangement.unlikely.has(id)) + 1);
      return insertionsInto(problem, crew, likely.map(siteOf), siteOf(siteId));
    })
    .reduce((best, insertion) => (insertion.addedSeconds < best.addedSeconds ? insertion : best));
}

function insertionsInto(problem: Problem, crew: Crew, stops: Site[], site: Site): Insertion[] {
  const end = endOf(problem, crew);
  const places = [startOf(problem, crew), ...stops, ...(end ? [end] : []), site];
  const seconds = legSecondsAmong(problem, places);
  const added = places.length - 1;
  const callOut = stops.length === 0 ? (crew.callOutSeconds ?? 0) : 0;
  return Array.from({ length: stops.length + 1 }, (_, index) => {
    const onward = index + 1 === added ? 0 : seconds(added, index + 1) - seconds(index, index + 1);
    const addedSeconds = callOut + seconds(index, added) + onward;
    return { crewId: crew.id, index, addedSeconds: Number.isNaN(addedSeconds) ? Infinity : addedSeconds };
  });
}
