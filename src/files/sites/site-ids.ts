import { createHash } from "node:crypto";
import { folded } from "../cells/text.js";
import type { ImportedSite } from "./imported-site.js";

const STEM_LENGTH = 40;
/** 40 bits. Among 20,000 sites of one name, two places share them once in 5,000 files, and are then told apart by a count. */
const HASH_DIGITS = 10;

/**
 * Makes ids for a file that has none, from each site's name and its position to a metre. They hold when rows are
 * sorted, added or removed. Equal rows are counted, so that two chargers on one post stay two sites.
 */
export function idMaker(): (site: Omit<ImportedSite, "id">) => string {
  const seen = new Map<string, number>();
  return ({ name = "", lat, lon }) => {
    const stem =
      folded(name)
        .match(/[a-z\d]+/g)
        ?.join("-")
        .slice(0, STEM_LENGTH)
        .replace(/-$/, "") ?? "site";
    const hash = createHash("sha256")
      .update(`${lat.toFixed(5)} ${lon.toFixed(5)} ${folded(name)}`)
      .digest("hex");
    const id = `${stem}-${hash.slice(0, HASH_DIGITS)}`;
    const count = (seen.get(id) ?? 0) + 1;
    seen.set(id, count);
    return count === 1 ? id : `${id}-${count}`;
  };
}
