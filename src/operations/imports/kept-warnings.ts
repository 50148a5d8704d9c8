import { quoted } from "../../files/cells/bad-cell.js";
import type { Reading } from "../../files/reading.js";
import type { ListedSite } from "../../files/sites/imported-site.js";
import type { Wording } from "../../files/wording.js";
import { ownFieldOf, RECORD_LIMITS } from "../../model/site-record.js";
import type { AnySite } from "../../store/imports/import-record.js";

/** What a file says, and its sites do not take because of what they have. `merged` is in the order of `listed`. */
export function keptWarnings(
  listed: readonly ListedSite[],
  merged: readonly AnySite[],
  { columns }: Reading,
  words: Wording,
): string[] {
  const full = listed.filter(({ fields = {} }, at) =>
    Object.keys(fields).some((name) => !ownFieldOf(merged[at], name)),
  );
  const noted = listed.filter(({ notes }, at) => notes !== undefined && notes !== merged[at].notes);
  const warnings: string[] = [];
  if (noted.length > 0) {
    warnings.push(
      `Sites that keep their notes, though column ${quoted(columns.notes)} has others: ${noted.length}, ` +
        `such as ${quoted(noted[0].id)}. To replace them, ${words.askColumn("notes", columns.notes)}.`,
    );
  }
  if (full.length > 0) {
    warnings.push(
      `Sites with no room for more than ${RECORD_LIMITS.ownFields} own fields, where new ones were left out: ` +
        `${full.length}, such as ${quoted(full[0].id)}. Remove some of their fields first.`,
    );
  }
  return warnings;
}
