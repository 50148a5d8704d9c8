// The checker reads a problem for itself. Nothing in this folder imports from src/planner, or runs code of src/model.

export interface CrewMap {
  id: string;
  quota?: number;
  shiftSeconds: number;
  /** `from` is undefined for the crew's start. */
  leg(from: any, to: any): number;
  /** A crew that never left has no way home. */
  wayHome(from: any): number;
  isSkilledFor(site: any): boolean;
}

/** Plane travel, or a matrix with `places`. */
export function crewMapsOf({ crews = [{ id: "1" }], depot, sites, travel, returnToDepot }: any): CrewMap[] {
  const named = (place) => (typeof place === "string" ? [depot, ...sites].find(({ id }) => id === place) : place);
  const between = (from, to) => {
    if (travel.kind === "matrix") {
      return travel.seconds[travel.places.indexOf(from.id)][travel.places.indexOf(to.id)] ?? Infinity;
    }
    const distance = Math.hypot(from.x - to.x, from.y - to.y);
    return travel.round ? Math.round(distance) : distance;
  };
  return crews.map(({ id, quota, shiftSeconds = Infinity, skills = [], start = depot, end }) => {
    const finish = named(end ?? (returnToDepot === false ? undefined : depot));
    return {
      id,
      quota,
      shiftSeconds,
      leg: (from, to) => between(from ?? named(start), to),
      wayHome: (from) => (from && finish ? between(from, finish) : 0),
      isSkilledFor: (site) => (site.skills ?? []).every((skill) => skills.includes(skill)),
    };
  });
}

/** When a visit begins for a crew that sets out at `clock`, and waits if it is early. Infinity if it is too late. */
export function beginOf(crew: CrewMap, clock: number, from: any, site: any): number {
  const arrival = clock + crew.leg(from, site);
  const windows = site.open ?? [{ fromSeconds: 0, toSeconds: Infinity }];
  const ahead = windows.filter(({ toSeconds }) => arrival <= toSeconds);
  return Math.min(...ahead.map(({ fromSeconds }) => Math.max(arrival, fromSeconds)));
}
