import { Markup, markup } from "./markup.js";
import { clockAt, itinerariesOf, type Itinerary, type PlannedDay, type Visit } from "./planned-day.js";
import { limitText, ruleOf } from "./sheet-rule.js";
import { SHEET_POLICY, SHEET_STYLE } from "./sheet-style.js";

interface Column {
  title: string;
  kind?: "text" | "blank";
  cell?(visit: Visit): Markup | string | number;
}

/** As many columns of limits as fit on paper beside the stops, and in a table of their own. */
const LIMITS_BESIDE_STOPS = 5;
const LIMITS_PER_TABLE = 8;

const ORDER: Column = { title: "#", cell: ({ order }) => order };

/** A page to print for each crew: the rule, and the stops with room to write. It holds no script, and loads nothing. */
export function planSheet(day: PlannedDay): string {
  const title = [day.depotName, day.date].filter(Boolean).join(", ") || "Plan";
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${SHEET_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(SHEET_STYLE)}</style>
</head>
<body><main>
${itinerariesOf(day).map((itinerary) => crewPage(day, itinerary, title))}</main></body>
</html>\n`.text;
}

function crewPage(day: PlannedDay, itinerary: Itinerary, title: string): Markup {
  const { crew, tour, visits } = itinerary;
  const heading = markup`<h1>${title}${day.plan.tours.length > 1 && `: crew ${crew.id}`}</h1>`;
  if (visits.length === 0) return markup`<section>${heading}<p>There are no stops: stay home.</p></section>\n`;
  const { p50Seconds, p90Seconds, chanceOfQuota } = tour.forecast;
  const limits = acceptColumns(itinerary);
  const beside = limits.length <= LIMITS_BESIDE_STOPS ? limits : [];
  const limitTables = Array.from(
    { length: Math.ceil((limits.length - beside.length) / LIMITS_PER_TABLE) },
    (_, page) => {
      const site: Column = { title: "Stop", kind: "text", cell: ({ site }) => site.name ?? site.id };
      const columns = [ORDER, site, ...limits.slice(page * LIMITS_PER_TABLE, (page + 1) * LIMITS_PER_TABLE)];
      return markup`<h2>The longest job to accept</h2>${table(visits, columns)}`;
    },
  );
  return markup`<section>${heading}
<p>${day.start && `Start at ${clockAt(day, 0)}. `}Half of all days end by ${clockAt(day, p50Seconds)}, and nine in ten by ${clockAt(day, p90Seconds)}.
The chance of the quota is ${percent(chanceOfQuota)}.</p>
${day.plan.warnings.map((warning) => markup`<p><strong>Note:</strong> ${warning}</p>`)}
<ol>${ruleOf(day, itinerary).map((sentence) => markup`<li>${sentence}</li>`)}</ol>
${table(visits, stopColumns(day, itinerary, beside), (visit) => noteAfter(visit, itinerary))}${limitTables}</section>\n`;
}

function stopColumns(day: PlannedDay, { tour }: Itinerary, limits: Column[]): Column[] {
  const settles = tour.stops.some((stop) => stop.settleUpToSeconds !== undefined);
  const blanks = day.problem.goal.kind === "collect" ? ["Collected", "Total"] : ["Job's time"];
  const columns: (Column | false)[] = [
    ORDER,
    { title: "Stop", kind: "text", cell: (visit) => siteCell(day, visit) },
    tour.selectionBudgets !== undefined && { title: "Phase", cell: ({ stop }) => stop.phase },
    { title: "Arrive", cell: ({ stop }) => clockAt(day, stop.arrivalSeconds) },
    { title: "Chance", cell: ({ stop }) => percent(stop.chanceOfVisit) },
    settles && { title: "Settle up to", cell: ({ stop }) => limitText(stop.settleUpToSeconds) },
    ...limits,
    ...blanks.map((title): Column => ({ title, kind: "blank" })),
  ];
  return columns.filter((column) => column !== false);
}

/** From the whole quota down to one job, as the day goes. */
function acceptColumns({ tour }: Itinerary): Column[] {
  const jobs = tour.stops[0].acceptUpToSeconds?.length ?? 0;
  return Array.from({ length: jobs }, (_, done) => ({
    title: `${jobs - done} to do`,
    cell: ({ stop }) => limitText(stop.acceptUpToSeconds?.[jobs - done - 1]),
  }));
}

function siteCell(day: PlannedDay, { site }: Visit): Markup {
  const hours = site.open?.map(
    ({ fromSeconds, toSeconds }) => `${clockAt(day, fromSeconds)}–${clockAt(day, toSeconds)}`,
  );
  const details = [
    site.name !== undefined && site.id,
    site.lat !== undefined && `${site.lat.toFixed(5)}, ${site.lon?.toFixed(5)}`,
    hours && `open ${hours.join(", ")}`,
  ];
  const mark = site.required && markup` <strong>must visit</strong>`;
  return markup`${site.name ?? site.id}${mark}<small>${details.filter(Boolean).join(" · ")}</small>`;
}

function noteAfter({ order, stop }: Visit, { tour }: Itinerary): string | undefined {
  const next = tour.stops.at(order);
  if (next?.reserve && !stop.reserve) return "The stops below are a reserve, for a day unlike any before.";
  const { chanceDone } = tour.phases[stop.phase];
  const isTelling = next !== undefined && next.phase !== stop.phase && chanceDone >= 0.005 && chanceDone < 0.995;
  return isTelling ? `By here, ${percent(chanceDone)} of days are done.` : undefined;
}

function table(visits: Visit[], columns: Column[], noteOf?: (visit: Visit) => string | undefined): Markup {
  const classOf = ({ kind }: Column): Markup | undefined => kind && markup` class="${kind}"`;
  const rows = visits.map((visit) => {
    const note = noteOf?.(visit);
    const cells = columns.map((column) => markup`<td${classOf(column)}>${column.cell?.(visit)}</td>`);
    return markup`<tr>${cells}</tr>\n${note && markup`<tr class="note"><td colspan="${columns.length}">${note}</td></tr>\n`}`;
  });
  const titles = columns.map((column) => markup`<th scope="col"${classOf(column)}>${column.title}</th>`);
  return markup`<table><thead><tr>${titles}</tr></thead><tbody>\n${rows}</tbody></table>\n`;
}

/** In whole percent, and never rounded to certain or to impossible. */
function percent(chance: number): string {
  if (chance > 0 && chance < 0.005) return "<1%";
  return chance >= 0.995 && chance < 1 - 1e-12 ? ">99%" : `${Math.round(chance * 100)}%`;
}
