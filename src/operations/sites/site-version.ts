import type { StoredSite } from "../../store/sites/site.js";
import { versionOf } from "../version.js";

/** Of what a PUT replaces. A driver's report changes what a site is expected to hold, and is no colleague's edit. */
export function siteVersion(site: StoredSite): string {
  return versionOf({ ...site, doneAt: undefined, expected: undefined });
}
