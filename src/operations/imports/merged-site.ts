import type { Coverage, ListedSite } from "../../files/sites/imported-site.js";
import type { SitesFile } from "../../files/sites/read-sites.js";
import { WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import { unlessBlank } from "../../model/scalars.js";
import { RECORD_LIMITS } from "../../model/site-record.js";
import type { AnySite } from "../../store/imports/import-record.js";
import { mergedContact } from "./merged-contact.js";
import { mergedSwitch } from "./merged-switch.js";

type Source = Pick<SitesFile, "coverage" | "measure" | "rows">;

/** An empty cell clears its field. A field that the file has no column for keeps what it had, down to each guess. */
export function mergedSite(
  stored: AnySite | undefined,
  site: ListedSite,
  { coverage, measure, rows }: Source,
): AnySite {
  const unread = coverage.unread.get(rows.get(site.id) ?? 0) ?? [];
  const details = coverage.details.filter((key) => !unread.includes(key));
  const given = Object.fromEntries(details.map((key) => [key, site[key]])) as Omit<ListedSite, "id">;
  const { expected, min, max, ...merged } = { id: site.id, ...stored?.estimates?.[measure], ...stored, ...given };
  const hasOwnName = stored?.name !== undefined && stored.name !== stored.address;
  return {
    ...merged,
    lat: site.lat,
    lon: site.lon,
    name: coverage.hasStandInNames && hasOwnName ? stored.name : merged.name,
    notes: coverage.hasStandInNotes ? (unlessBlank(stored?.notes) ?? merged.notes) : merged.notes,
    contact: coverage.addsToContact ? mergedContact(stored?.contact, site.contact) : merged.contact,
    tags: [...new Set([...((coverage.addsToTags ? stored?.tags : []) ?? []), ...(site.tags ?? [])])],
    switchedOff: details.includes("switchedOff")
      ? mergedSwitch(stored?.switchedOff, site.switchedOff, coverage.switch)
      : stored?.switchedOff,
    openingHours: mergedHours(stored?.openingHours, merged.openingHours, coverage.hours),
    skills: merged.skills ?? [],
    required: merged.required ?? false,
    fields: mergedFields(stored?.fields, site.fields, coverage.ownFields),
    estimates: unlessEmpty({ ...stored?.estimates, [measure]: unlessEmpty({ expected, min, max }) }),
  };
}

/** Where there is no room for all, those that the site had stay. */
function mergedFields(stored: AnySite["fields"], given: AnySite["fields"], columns: string[]): AnySite["fields"] {
  const cleared = Object.fromEntries(columns.map((name) => [name, undefined]));
  const all = unlessEmpty({ ...stored, ...cleared, ...given }) ?? {};
  const entries = Object.entries(all);
  const isOld = ([name]: [string, string]): number => +Object.hasOwn(stored ?? {}, name);
  if (entries.length > RECORD_LIMITS.ownFields) entries.sort((a, b) => isOld(b) - isOld(a));
  return unlessEmpty(Object.fromEntries(entries.slice(0, RECORD_LIMITS.ownFields)));
}

/** A file with some weekdays leaves the others, and one with only the closing time leaves the opening time. */
function mergedHours(stored?: OpeningHours, given?: OpeningHours, part?: Coverage["hours"]): OpeningHours | undefined {
  if (!stored || !given || !part) return given;
  const { days = WEEKDAYS, end } = part;
  const hoursOn = (day: keyof OpeningHours): OpeningHours[typeof day] => {
    const [before, [now] = []] = [stored[day], given[day]];
    if (!days.includes(day)) return before;
    if (!end || !now) return given[day];
    const moved = before?.map((stretch, at) =>
      at === (end === "from" ? 0 : before.length - 1) ? { ...stretch, [end]: now[end] } : stretch,
    );
    // A time that would turn a stretch inside out replaces the day's hours.
    return moved?.some(({ from, to }) => to <= from) ? given[day] : moved;
  };
  return unlessEmpty(Object.fromEntries(WEEKDAYS.map((day) => [day, hoursOn(day)]))) ?? {};
}

function unlessEmpty<Value>(record: Record<string, Value | undefined>): Record<string, Value> | undefined {
  const entries = Object.entries(record).filter((entry): entry is [string, Value] => entry[1] !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
