import { quoted } from "../../files/cells/bad-cell.js";
import { NO_COLUMN } from "../../files/options.js";
import type { Reading } from "../../files/reading.js";
import type { Wording } from "../../files/wording.js";
import { OVERFULL } from "../../learning/history/typos.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Transaction } from "../../store/database.js";
import { findLargeFinds } from "../../store/imports/find-large-finds.js";
import { findObservedSites } from "../../store/imports/find-observed-sites.js";
import type { AnySite, SiteChange } from "../../store/imports/import-record.js";
import { isPlaced } from "./depot-sites.js";
import { spellingOf, twinFinder } from "./twin-finder.js";

/** A bin is moved across the street. One that moves farther may have got another's id. */
const FAR_MOVE_METRES = 1_000;

export interface Prospect {
  depotId: string;
  changes: readonly SiteChange[];
  /** The depot's sites that the file does not list. */
  unlisted: readonly AnySite[];
  reading: Reading;
  words: Wording;
}

/** What an import would do that its sender is unlikely to want. */
export async function changeWarnings(db: Transaction, prospect: Prospect): Promise<string[]> {
  return [
    ...doubles(prospect),
    ...farMoves(prospect),
    ...stalePositions(prospect),
    ...lostTexts(prospect),
    ...(await overrides(db, prospect)),
    ...(await lowCapacities(db, prospect)),
  ];
}

function doubles({ changes, unlisted, reading, words }: Prospect): string[] {
  const twinOf = twinFinder(unlisted);
  const pairs = changes.flatMap(({ before, after }) => {
    const old = !before && twinOf(after);
    return old ? { added: after, old } : [];
  });
  if (pairs.length === 0) return [];
  const [{ added, old }] = pairs;
  const source =
    "id" in reading.columns ? `read from column ${quoted(reading.columns.id)}` : "made from names and positions";
  return [
    `New sites that stand where the depot has one already: ${pairs.length}, such as ${quoted(added.id)} on ${quoted(old.id)}. ` +
      `The ids were ${source}. If they are the same sites, ${words.askColumn("id")}, or they will be there twice.`,
  ];
}

function farMoves({ changes }: Prospect): string[] {
  const moved = changes.filter(
    ({ before, after }) =>
      before && isPlaced(before) && isPlaced(after) && metresBetween(before, after) > FAR_MOVE_METRES,
  );
  if (moved.length === 0) return [];
  return [
    `Sites that move by more than ${FAR_MOVE_METRES / 1000} km, and take their history along: ${moved.length}, ` +
      `such as ${quoted(moved[0].after.id)}. Check that the ids are those of the same sites.`,
  ];
}

function stalePositions({ changes }: Prospect): string[] {
  const stale = changes.filter(({ before, after }) => {
    if (!before?.address || !after.address || !isPlaced(after)) return false;
    // A town that is added or dropped makes no other address.
    const [old, now] = [before, after].map(({ address }) => `${spellingOf(address)} `);
    return before.lat === after.lat && before.lon === after.lon && !now.startsWith(old) && !old.startsWith(now);
  });
  if (stale.length === 0) return [];
  const [{ before, after }] = stale;
  return [
    `Sites that get another address and keep their position: ${stale.length}, such as ${quoted(after.id)}, ` +
      `from ${quoted(before?.address ?? "")} to ${quoted(after.address ?? "")}. ` +
      "If they have moved, give their new positions in the file, or move them on the map.",
  ];
}

function lostTexts({ changes, reading, words }: Prospect): string[] {
  return (["notes", "contact"] as const).flatMap((field) => {
    const lost = changes.filter(({ before, after }) => before?.[field] && !after[field]?.includes(before[field]));
    if (lost.length === 0 || !(field in reading.columns)) return [];
    return (
      `Sites where column ${quoted(reading.columns[field])} replaces or clears the ${field}: ${lost.length}, ` +
      `such as ${quoted(lost[0].after.id)}. To keep what they have, ${words.askColumn(field, NO_COLUMN)}.`
    );
  });
}

async function overrides(db: Transaction, { depotId, changes, reading, words }: Prospect): Promise<string[]> {
  const warnings: string[] = [];
  for (const [measure, field] of [
    ["demand", "demand"],
    ["serviceSeconds", "serviceTime"],
  ] as const) {
    const fixed = changes.filter(
      ({ before, after }) => before && before[measure] === undefined && after[measure] !== undefined,
    );
    if (fixed.length === 0) continue;
    const { size } = await findObservedSites(
      db,
      depotId,
      fixed.map(({ after }) => after.id),
      measure,
    );
    const column = reading.columns[field];
    const fix = `${words.askColumn("expected", column)} and ${words.askColumn(field, NO_COLUMN)}`;
    if (size > 0) {
      warnings.push(
        `Column ${quoted(column)} will override what was learned from the history of ${size === 1 ? "1 site" : `${size} sites`}. ` +
          `To use it as a first guess only, ${fix}.`,
      );
    }
  }
  return warnings;
}

async function lowCapacities(db: Transaction, { depotId, changes, reading, words }: Prospect): Promise<string[]> {
  const given = changes.flatMap(({ before, after: { id, capacity } }) =>
    before && capacity !== undefined && capacity !== before.capacity ? { id, capacity } : [],
  );
  if (given.length === 0) return [];
  const finds = await findLargeFinds(
    db,
    depotId,
    given.map(({ id }) => id),
  );
  const low = given.filter(({ id, capacity }) => (finds.get(id) ?? 0) > OVERFULL * capacity);
  if (low.length === 0) return [];
  const [{ id, capacity }] = low;
  return [
    `Sites whose capacity in column ${quoted(reading.columns.capacity)} is far below what they have yielded: ` +
      `${low.length}, such as ${quoted(id)}, with ${capacity} against finds of ${finds.get(id)}. ` +
      `If it is in another unit, convert it or ${words.askColumn("capacity", NO_COLUMN)}.`,
  ];
}
