import type { AnySite } from "../../store/imports/import-record.js";
import { isSameJson } from "../same-json.js";
import type { FieldChange } from "./import-result.js";

const OWN = "fields.";

/** The fields in which two versions of a site differ. */
export function changesBetween(before: AnySite, after: AnySite): FieldChange[] {
  const [from, to] = [partsOf(before), partsOf(after)];
  return [...new Set([...from.keys(), ...to.keys()])]
    .map((field) => ({ field, from: from.get(field), to: to.get(field) }))
    .filter((change) => !isSameJson([change.from], [change.to]));
}

/** The site with each change taken back, but for the fields that have been changed again since. */
export function withoutChanges(site: AnySite, changes: readonly FieldChange[]): { site: AnySite; isWhole: boolean } {
  const parts = partsOf(site);
  const standing = changes.filter(({ field, to }) => isSameJson([parts.get(field)], [to]));
  for (const { field, from } of standing) parts.set(field, from);
  const isWhole = changes.every(({ field, from }) => isSameJson([parts.get(field)], [from]));
  return { site: siteOf(parts), isWhole };
}

/** What changes as one: the two coordinates together, and each own field by itself. A job's being done is no file's doing. */
function partsOf({ lat, lon, fields = {}, ...others }: AnySite): Map<string, unknown> {
  return new Map<string, unknown>([
    ...Object.entries({ ...others, doneAt: undefined }),
    ["position", lat === undefined ? undefined : { lat, lon }],
    ...Object.entries(fields).map(([name, text]) => [OWN + name, text] as const),
  ]);
}

function siteOf(parts: Map<string, unknown>): AnySite {
  const entries = [...parts].filter(([, value]) => value !== undefined);
  const own = entries.flatMap(([key, text]) => (key.startsWith(OWN) ? [[key.slice(OWN.length), text] as const] : []));
  const { position, ...others } = Object.fromEntries(entries.filter(([key]) => !key.startsWith(OWN)));
  return Object.assign(others, position, own.length > 0 && { fields: Object.fromEntries(own) }) as unknown as AnySite;
}
