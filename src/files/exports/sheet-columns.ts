import type { Crew } from "../../model/crew.js";
import type { Stop } from "../../model/plan.js";
import { markup, type Markup } from "./markup.js";
import type { Itinerary, PlannedDay, Visit } from "./planned-day.js";
import { comesBackTo } from "./sheet-rule.js";
import { hoursText, type SheetWords } from "./sheet-words.js";

export interface Column {
  title: string;
  kind?: "text" | "blank";
  cell?(visit: Visit): Markup | string | number;
}

const DAY_SECONDS = 86_400;

export const ORDER: Column = { title: "#", cell: ({ order }) => order };

/** Those that the tour's rule needs, and no others. `limits` stand before the room to write. */
export function stopColumns(words: SheetWords, day: PlannedDay, itinerary: Itinerary, limits: Column[]): Column[] {
  const { columns: titles, clock, percent, limit } = words;
  const { crew, tour } = itinerary;
  const has = (field: keyof Stop): boolean => tour.stops.some((stop) => stop[field] !== undefined);
  const amounts = [titles.collected, titles.total, ...(crew.capacity === undefined ? [] : [titles.room])];
  const blanks = day.problem.goal.kind === "collect" ? amounts : [titles.jobTime];
  const columns: (Column | false)[] = [
    ORDER,
    { title: titles.stop, kind: "text", cell: (visit) => siteCell(words, day, itinerary, visit) },
    tour.selectionBudgets !== undefined && { title: titles.phase, cell: ({ stop }) => stop.phase },
    { title: titles.arrive, cell: ({ stop }) => clock(stop.arrivalSeconds) },
    { title: titles.chance, cell: ({ stop }) => percent(stop.chanceOfVisit) },
    has("settleUpToSeconds") && { title: titles.settle, cell: ({ stop }) => limit(stop.settleUpToSeconds) },
    has("paysUpToSeconds") && {
      title: titles.paysUpTo,
      cell: ({ stop }) => limit(withinDay(stop.paysUpToSeconds, crew)),
    },
    has("unloadBelow") && {
      title: titles.unloadBelow,
      cell: ({ order, stop }) => (order === 1 && !crew.load ? "" : roomText(words, stop.unloadBelow)),
    },
    ...limits,
    ...blanks.map((title): Column => ({ title, kind: "blank" })),
  ];
  return columns.filter((column) => column !== false);
}

/** From the whole quota down to one job, as the day goes. */
export function acceptColumns({ columns, limit }: SheetWords, { tour }: Itinerary): Column[] {
  const jobs = tour.stops[0].acceptUpToSeconds?.length ?? 0;
  return Array.from({ length: jobs }, (_, done) => ({
    title: columns.toDo(jobs - done),
    cell: ({ stop }) => limit(stop.acceptUpToSeconds?.[jobs - done - 1]),
  }));
}

/** No detour is longer than the day, so a price beyond that is worth any. */
function withinDay(seconds: number | undefined, { shiftSeconds = DAY_SECONDS }: Crew): number | null | undefined {
  return seconds !== undefined && seconds >= shiftSeconds ? null : seconds;
}

/** Rounded up, to whole units or else to three digits, so that the sheet and the rule agree on every such amount. */
function roomText({ number }: SheetWords, room: number | undefined): string {
  if (room === undefined || room <= 0) return "";
  const scale = 10 ** Math.max(0, 2 - Math.floor(Math.log10(room)));
  return number(Math.ceil(+(room * scale).toPrecision(12)) / scale);
}

/** For a job that pays by itself: it must be done, or is shorter than the price of leaving it. */
function alwaysText({ marks, limit }: SheetWords, { mustBeDone, skipSeconds }: Visit["site"]): string | false {
  if (mustBeDone) return marks.always;
  return Boolean(skipSeconds) && `${marks.always} ≤ ${limit(skipSeconds)}`;
}

function siteCell(words: SheetWords, { problem, details }: PlannedDay, itinerary: Itinerary, visit: Visit): Markup {
  const { site, stop } = visit;
  const { address, notes, contact } = details?.get(site.id) ?? {};
  const marks = [
    site.required && words.marks.mustVisit,
    comesBackTo(itinerary, visit) && words.marks.comeBack,
    problem.goal.kind === "complete" && alwaysText(words, site),
  ];
  const where = [
    address !== site.name && address,
    site.name !== undefined && site.id,
    site.lat !== undefined && `${site.lat.toFixed(5)}, ${site.lon?.toFixed(5)}`,
    site.open && hoursText(words, site.open),
    stop.reason,
  ];
  const lines = [where, [notes, contact]].map((parts) => parts.filter(Boolean).join(" · ")).filter(Boolean);
  const marked = marks.some(Boolean) && markup` <strong>${marks.filter(Boolean).join(", ")}</strong>`;
  return markup`${site.name ?? site.id}${marked}${lines.map((line) => markup`<small>${line}</small>`)}`;
}
