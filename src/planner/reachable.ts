import type { Vehicle } from "../driving/vehicle.js";

/** 1 for each site that the crew can drive to and get home from, by way of other sites if need be. */
export function reachableBy({ network: { sites, legSeconds }, start, homeSeconds }: Vehicle): Uint8Array {
  const connected = (isSeed: (site: number) => boolean, leads: (from: number, to: number) => boolean): Set<number> => {
    const found = new Set([...sites.keys()].filter(isSeed));
    const others = new Set([...sites.keys()].filter((site) => !found.has(site)));
    for (const from of found) {
      for (const to of others) if (leads(from, to) && others.delete(to)) found.add(to);
    }
    return found;
  };
  const out = connected(
    (site) => legSeconds(start, site) < Infinity,
    (from, to) => legSeconds(from, to) < Infinity,
  );
  const back = connected(
    (site) => homeSeconds[site] < Infinity,
    (to, from) => legSeconds(from, to) < Infinity,
  );
  return Uint8Array.from(sites, (_, site) => +(out.has(site) && back.has(site)));
}
