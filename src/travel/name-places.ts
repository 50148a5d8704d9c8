import type { Tip } from "../model/crew.js";
import { crewsOf, endOf, startOf, tipIdsOf, tipsOf } from "../model/crews.js";
import type { Problem } from "../model/problem.js";
import { keyOf, type Point } from "./road-engine.js";

/** A place with an id that no other position has, so that it can name a row of a matrix. */
export type NamedPlace = Tip & Point & { id: string };

/** Where one crew sets out, where it may unload, and where it must end up. null: anywhere. */
export interface Trip {
  start: NamedPlace;
  tips: NamedPlace[];
  end: NamedPlace | null;
}

export interface NamedPlaces {
  depot: NamedPlace;
  /** One for each of `crewsOf(problem)`. */
  trips: Trip[];
}

/** Names the depot and the crews' starts, tips and ends. Each keeps its own id, unless it has none or a site has taken it. */
export function namePlaces(problem: Problem): NamedPlaces {
  const positionById = new Map(problem.sites.map((site) => [site.id, keyOf(site as Point)]));

  function named(place: Tip, role: string): NamedPlace {
    const { lat, lon } = place as Point;
    const position = keyOf({ lat, lon });
    let id = place.id ?? role;
    for (let count = 1; (positionById.get(id) ?? position) !== position; count++) id = `${role} ${count}`;
    positionById.set(id, position);
    return {
      id,
      ...(place.name !== undefined && { name: place.name }),
      lat,
      lon,
      ...(place.open && { open: place.open }),
    };
  }

  const depot = named(problem.depot, "depot");
  const terminal = (place: Tip, role: string): NamedPlace => (place === problem.depot ? depot : named(place, role));
  const trips = crewsOf(problem).map((crew) => {
    const end = endOf(problem, crew);
    const tipIds = tipIdsOf(problem, crew);
    const tips = tipsOf(problem, crew).map((tip, index) => terminal(tip, tipIds[index]));
    return { start: terminal(startOf(problem, crew), "start"), tips, end: end && terminal(end, "end") };
  });
  return { depot, trips };
}
