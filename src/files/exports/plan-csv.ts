import type { Stop } from "../../model/plan.js";
import { csvOf, type CsvCell } from "./csv.js";
import { clockAt, itinerariesOf, type Itinerary, type PlannedDay, type Visit } from "./planned-day.js";
import { withRecordColumns } from "./record-columns.js";
import { tableOf, type Column } from "./table.js";

type Row = Visit & Pick<Itinerary, "crew" | "tour">;

/** Each is there only in a plan that has something to say in it. */
const OPTIONAL_COLUMNS: Column<Row>[] = [
  ["unloadBelow", ({ stop }) => stop.unloadBelow],
  ["chanceOfUnloading", ({ stop }) => stop.chanceOfUnloading && +stop.chanceOfUnloading.toFixed(6)],
  ["returnForRest", ({ stop }) => stop.returnForRest],
  ["breakSeconds", breakSecondsBefore],
  ["reason", ({ stop }) => stop.reason],
];

/** A row for each stop. The plan's names are the columns' names. */
export function planCsv(day: PlannedDay): string {
  const itineraries = itinerariesOf(day);
  const rows = itineraries.flatMap(({ crew, tour, visits }) => visits.map((visit) => ({ ...visit, crew, tour })));
  const axes = day.problem.travel.kind === "plane" ? (["x", "y"] as const) : (["lat", "lon"] as const);
  const columns: Column<Row>[] = [
    ["crewId", ({ crew }) => crew.id],
    ["order", ({ order }) => order],
    ["siteId", ({ site }) => site.id],
    ["name", ({ site }) => site.name],
    ...axes.map((axis): Column<Row> => [axis, ({ site }) => site[axis]]),
    ["phase", ({ stop }) => stop.phase],
    ["chanceOfVisit", ({ stop }) => +stop.chanceOfVisit.toFixed(6)],
    ["arrivalSeconds", ({ stop }) => Math.round(stop.arrivalSeconds)],
    ["arrivalTime", ({ stop }) => day.start && clockAt(day, stop.arrivalSeconds)],
    ["required", ({ site }) => site.required ?? false],
    ["reserve", ({ stop }) => stop.reserve ?? false],
    ...ruleColumns(itineraries.flatMap(({ tour }) => tour.stops)),
    ...OPTIONAL_COLUMNS.filter(([, cell]) => rows.some((row) => cell(row) !== undefined)),
  ];
  return csvOf(
    tableOf(
      rows,
      withRecordColumns(rows, columns, ({ site }) => day.details?.get(site.id) ?? {}),
    ),
  );
}

/** The breaks that an average day has on the way to the stop. */
function breakSecondsBefore({ tour, order }: Row): number | undefined {
  const before = order > 1 ? tour.stops[order - 2].siteId : undefined;
  const breaks = tour.breaks?.filter(({ afterSiteId }) => afterSiteId === before) ?? [];
  return breaks.length > 0 ? breaks.reduce((sum, { seconds }) => sum + seconds, 0) : undefined;
}

function ruleColumns(stops: Stop[]): Column<Row>[] {
  const limit = (seconds: number | null | undefined): CsvCell =>
    seconds === null ? "any" : seconds && Math.floor(seconds);
  if (stops.some((stop) => stop.settleUpToSeconds !== undefined)) {
    return [["settleUpToSeconds", ({ stop }) => limit(stop.settleUpToSeconds)]];
  }
  const jobs = stops.reduce((most, stop) => Math.max(most, stop.acceptUpToSeconds?.length ?? 0), 0);
  return Array.from({ length: jobs }, (_, index): Column<Row> => [
    `acceptUpToSeconds${index + 1}`,
    ({ stop }) => limit(stop.acceptUpToSeconds?.[index]),
  ]);
}
