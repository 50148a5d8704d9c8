import { createHash } from "node:crypto";
import { folded } from "../cells/text.js";
import type { ListedSite } from "./imported-site.js";

const STEM_LENGTH = 40;
/** 40 bits. Among 20,000 sites of one name, two places share them once in 5,000 files, and are then told apart by a count. */
const HASH_DIGITS = 10;
const MADE_ID = new RegExp(`-[\\da-f]{${HASH_DIGITS}}(-\\d+)?$`);

type Nameless = Omit<ListedSite, "id">;

export function looksMade(id: string): boolean {
  return MADE_ID.test(id);
}

/**
 * Makes ids for a file that has none, from each site's name and its position to a metre, or else its address. They hold
 * when rows are sorted, added or removed. Equal rows are counted, so that two chargers on one post stay two sites.
 */
export function idMaker(): (site: Nameless) => string {
  const seen = new Map<string, number>();
  return ({ name = "", address = "", lat, lon }) => {
    const stem =
      folded(name)
        .match(/[a-z\d]+/g)
        ?.join("-")
        .slice(0, STEM_LENGTH)
        .replace(/-$/, "") ?? "site";
    const place = lat === undefined || lon === undefined ? folded(address) : `${lat.toFixed(5)} ${lon.toFixed(5)}`;
    const hash = createHash("sha256")
      .update(`${place} ${folded(name)}`)
      .digest("hex");
    const id = `${stem}-${hash.slice(0, HASH_DIGITS)}`;
    const count = (seen.get(id) ?? 0) + 1;
    seen.set(id, count);
    return count === 1 ? id : `${id}-${count}`;
  };
}

/**
 * As `idMaker`, but a site keeps the id that it was given when less was known of it: before it had a position, or before
 * its address or description stood in for its name.
 */
export function idKeeper(known: ReadonlyMap<string, unknown>, hasStandInNames: boolean): (site: Nameless) => string {
  const [whole, unplaced, unnamed] = [idMaker(), idMaker(), idMaker()];
  const taken = new Set<string>();
  return (site) => {
    const { name, address, lat, lon } = site;
    const byAddress = unplaced({ name, address });
    const own = lat === undefined ? byAddress : whole(site);
    const ids = [own, byAddress, ...(hasStandInNames ? [unnamed({ lat, lon })] : [])];
    const id = ids.find((each) => known.has(each) && !taken.has(each)) ?? own;
    taken.add(id);
    return id;
  };
}
