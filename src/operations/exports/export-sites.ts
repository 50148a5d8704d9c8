import type { CsvCell } from "../../files/exports/csv.js";
import { withRecordColumns } from "../../files/exports/record-columns.js";
import { inUse, tableOf, type Column } from "../../files/exports/table.js";
import { MARKS } from "../../files/tables/marks.js";
import type { Distribution } from "../../model/distribution.js";
import { WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import { findWaitingSites } from "../../store/addresses/find-waiting-sites.js";
import type { AnySite } from "../../store/imports/import-record.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import type { ExportedFile } from "./exported-file.js";
import { csvFile, xlsxFile } from "./table-file.js";

const plain = (field: "id" | "name" | "lat" | "lon" | "capacity" | "priority"): Column<AnySite> => [
  field,
  (site) => site[field],
];

const pause = ({ switchedOff }: AnySite): { from?: string; to?: string } =>
  typeof switchedOff === "object" ? switchedOff : {};

const DETAILS: Column<AnySite>[] = [
  ["tags", ({ tags }) => labelsText(tags)],
  ["skills", ({ skills }) => labelsText(skills)],
  ["required", ({ required }) => (required ? "yes" : undefined)],
  ["stop time (s)", ({ stopSeconds }) => stopSeconds],
  ["opening hours", ({ openingHours }) => openingHours && hoursText(openingHours)],
  ["demand", ({ demand }) => distributionText(demand)],
  ["service time (s)", ({ serviceSeconds }) => distributionText(serviceSeconds)],
  [`chance unavailable${MARKS.notImported}`, ({ chanceUnavailable }) => chanceUnavailable],
  plain("capacity"),
  ["visit every (days)", ({ visitEveryDays }) => visitEveryDays],
  ["visit once from", ({ visitOnceFrom }) => visitOnceFrom],
  ["due by", ({ dueBy }) => dueBy],
  plain("priority"),
  ["switched off", ({ switchedOff }) => (switchedOff ? "yes" : undefined)],
  ["off from", (site) => pause(site).from],
  ["off to", (site) => pause(site).to],
  [`done at${MARKS.notImported}`, ({ doneAt }) => doneAt],
];

/** All that is written on the depot's sites, under the titles that an import knows. Those that wait for a position come last. */
export async function exportSites({ db }: Context, depotId: string, format: "csv" | "xlsx"): Promise<ExportedFile> {
  await readDepotWithoutTravel(db, depotId);
  const waiting = await findWaitingSites(db, depotId);
  const sites: AnySite[] = [...(await findSites(db, depotId)), ...waiting.map(({ site }) => site)];
  const columns = [
    plain("id"),
    plain("name"),
    plain("lat"),
    plain("lon"),
    ...inUse(sites, [...guessColumns(sites), ...DETAILS]),
  ];
  const table = tableOf(
    sites,
    withRecordColumns(sites, columns, (site) => site),
  );
  return format === "xlsx" ? xlsxFile(["sites", depotId], { Sites: table }) : csvFile(["sites", depotId], table);
}

/** An import reads the guesses of one measure: the amounts', if there are any. */
function guessColumns(sites: readonly AnySite[]): Column<AnySite>[] {
  const mark = sites.some(({ estimates }) => estimates?.demand) ? MARKS.notImported : "";
  return (["expected", "min", "max"] as const).flatMap((guess): Column<AnySite>[] => [
    [guess, ({ estimates }) => estimates?.demand?.[guess]],
    [`${guess} (s)${mark}`, ({ estimates }) => estimates?.serviceSeconds?.[guess]],
  ]);
}

/** As a list in JSON, where a label holds what would be taken to part two. */
function labelsText(labels: readonly string[] = []): string {
  return labels.some((label) => /[,;|]/.test(label)) ? JSON.stringify(labels) : labels.join(", ");
}

function distributionText(distribution: Distribution | undefined): CsvCell {
  return typeof distribution === "object" ? JSON.stringify(distribution) : distribution;
}

/** In OpenStreetMap's spelling: "Mo 08:00-12:00,13:00-17:00; Sa 09:00-12:00". */
function hoursText(hours: OpeningHours): string {
  const days = WEEKDAYS.flatMap((day) => {
    const times = hours[day]?.map(({ from, to }) => `${from}-${to}`).join(",");
    return times ? `${day[0].toUpperCase()}${day[1]} ${times}` : [];
  });
  return days.join("; ") || "off";
}
