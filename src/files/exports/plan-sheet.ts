import { warningInWords } from "../../messages/plain.js";
import { Markup, markup } from "./markup.js";
import { itinerariesOf, type Itinerary, type PlannedDay, type Visit } from "./planned-day.js";
import { acceptColumns, ORDER, stopColumns, type Column } from "./sheet-columns.js";
import { ruleOf } from "./sheet-rule.js";
import { SHEET_POLICY, SHEET_STYLE } from "./sheet-style.js";
import { sheetWords, type SheetWords } from "./sheet-words.js";

/** As many columns of limits as fit on paper beside the stops, and in a table of their own. */
const LIMITS_BESIDE_STOPS = 5;
const LIMITS_PER_TABLE = 8;

/** A page to print for each crew: the rule, and the stops with room to write. It holds no script, and loads nothing. */
export function planSheet(day: PlannedDay): string {
  const words = sheetWords(day);
  const title = [day.depotName, day.date].filter(Boolean).join(", ") || words.plan;
  return markup`<!doctype html>
<html lang="${day.language ?? "en"}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${SHEET_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(SHEET_STYLE)}</style>
</head>
<body><main>
${itinerariesOf(day).map((itinerary) => crewPage(words, day, itinerary, title))}</main></body>
</html>\n`.text;
}

function crewPage(words: SheetWords, day: PlannedDay, itinerary: Itinerary, title: string): Markup {
  const { crew, visits } = itinerary;
  const heading = markup`<h1>${day.plan.tours.length > 1 ? words.crew(title, crew.id) : title}</h1>`;
  if (visits.length === 0) return markup`<section>${heading}<p>${words.stayHome}</p></section>\n`;
  const sites = new Map(day.problem.sites.map((site) => [site.id, site]));
  const limits = acceptColumns(words, itinerary);
  const beside = limits.length <= LIMITS_BESIDE_STOPS ? limits : [];
  const limitTables = Array.from(
    { length: Math.ceil((limits.length - beside.length) / LIMITS_PER_TABLE) },
    (_, page) => {
      const site: Column = { title: words.columns.stop, kind: "text", cell: ({ site }) => site.name ?? site.id };
      const columns = [ORDER, site, ...limits.slice(page * LIMITS_PER_TABLE, (page + 1) * LIMITS_PER_TABLE)];
      return markup`<h2>${words.columns.accept}</h2>${table(visits, columns)}`;
    },
  );
  return markup`<section>${heading}
<p>${outlook(words, day, itinerary)}</p>
${day.plan.warnings.map((warning) => markup`<p><strong>${words.warning}</strong> <span lang="en">${warningInWords(warning, sites)}</span></p>`)}
<ol>${ruleOf(words, day, itinerary).map((sentence) => markup`<li>${sentence}</li>`)}</ol>
${table(visits, stopColumns(words, day, itinerary, beside), (visit) => noteAfter(words, visit, itinerary))}${limitTables}</section>\n`;
}

function outlook(words: SheetWords, { start, problem }: PlannedDay, { crew, tour }: Itinerary): string {
  const { clock } = words;
  const { startSeconds = 0, quota = problem.goal.quota } = crew;
  const { p50Seconds, p90Seconds, chanceOfQuota } = tour.forecast;
  const sentences = [
    (start !== undefined || startSeconds > 0) && words.startAt(clock(startSeconds)),
    words.endsBy(clock(startSeconds + p50Seconds), clock(startSeconds + p90Seconds)),
    quota > 0 && words.chanceOfQuota(words.percent(chanceOfQuota)),
  ];
  return sentences.filter(Boolean).join(" ");
}

function noteAfter({ marks, percent, clock }: SheetWords, { order, stop }: Visit, { tour }: Itinerary): string {
  const next = tour.stops.at(order);
  const breaks = tour.breaks?.filter(({ afterSiteId }) => afterSiteId === stop.siteId) ?? [];
  const notes = breaks.map(({ beginSeconds }) => marks.breakHere(clock(beginSeconds)));
  const { chanceDone } = tour.phases[stop.phase];
  const isTelling = next !== undefined && next.phase !== stop.phase && chanceDone >= 0.005 && chanceDone < 0.995;
  if (next?.reserve && !stop.reserve) notes.push(marks.reserve);
  else if (isTelling) notes.push(marks.doneByHere(percent(chanceDone)));
  return notes.join(" ");
}

function table(visits: Visit[], columns: Column[], noteOf?: (visit: Visit) => string): Markup {
  const classOf = ({ kind }: Column): Markup | undefined => kind && markup` class="${kind}"`;
  const rows = visits.map((visit) => {
    const note = noteOf?.(visit);
    const cells = columns.map((column) => markup`<td${classOf(column)}>${column.cell?.(visit)}</td>`);
    return markup`<tr>${cells}</tr>\n${note && markup`<tr class="note"><td colspan="${columns.length}">${note}</td></tr>\n`}`;
  });
  const titles = columns.map((column) => markup`<th scope="col"${classOf(column)}>${column.title}</th>`);
  return markup`<table><thead><tr>${titles}</tr></thead><tbody>\n${rows}</tbody></table>\n`;
}
