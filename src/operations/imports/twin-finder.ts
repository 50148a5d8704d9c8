import { folded } from "../../files/cells/text.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { AnySite } from "../../store/imports/import-record.js";
import type { StoredSite } from "../../store/sites/site.js";
import { isPlaced } from "./depot-sites.js";

/** Two files round one position, or convert it from a grid, to within this. */
const SAME_SPOT_METRES = 10;
/** The sites are sorted into squares of so many degrees, which are wider than that up to the polar circles. */
const SQUARE_DEGREES = 0.0003;

/** Finds the one among `sites` that a site seems to be: by position, for want of one by address, or else by name. */
export function twinFinder(sites: readonly AnySite[]): (site: AnySite) => AnySite | undefined {
  const at = spotFinder(sites.filter(isPlaced));
  const [anyLike, waitingLike] = [sites, sites.filter((site) => !isPlaced(site))].map(wordsFinder);
  return (site) => (isPlaced(site) ? (at(site) ?? waitingLike(site)) : anyLike(site));
}

/** For comparing addresses and names, whatever their case, accents and punctuation. */
export function spellingOf(text = ""): string {
  return (
    folded(text)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? ""
  );
}

function wordsFinder(sites: readonly AnySite[]): (site: AnySite) => AnySite | undefined {
  const by = (field: "address" | "name", among: readonly AnySite[]): Map<string, AnySite> =>
    new Map(among.map((site) => [spellingOf(site[field]), site] as const).filter(([key]) => key !== ""));
  const [addresses, names] = [by("address", sites), by("name", sites)];
  const namesAlone = by(
    "name",
    sites.filter(({ address }) => !address),
  );
  return ({ address, name }) =>
    addresses.get(spellingOf(address)) ?? (address ? namesAlone : names).get(spellingOf(name));
}

function spotFinder(sites: readonly StoredSite[]): (at: StoredSite) => StoredSite | undefined {
  const squareOf = ({ lat, lon }: StoredSite, north = 0, east = 0): string =>
    `${Math.floor(lat / SQUARE_DEGREES) + north} ${Math.floor(lon / SQUARE_DEGREES) + east}`;
  const squares = new Map<string, StoredSite[]>();
  for (const site of sites) {
    const others = squares.get(squareOf(site));
    if (others) others.push(site);
    else squares.set(squareOf(site), [site]);
  }
  const steps = [0, -1, 1];
  return (at) => {
    for (const square of steps.flatMap((north) => steps.map((east) => squareOf(at, north, east)))) {
      const found = squares.get(square)?.find((site) => metresBetween(site, at) <= SAME_SPOT_METRES);
      if (found) return found;
    }
    return undefined;
  };
}
