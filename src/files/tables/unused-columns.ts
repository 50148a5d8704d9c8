import { faultOf, quoted } from "../cells/bad-cell.js";
import { weekIn } from "../cells/opening-hours.js";
import { textIn, wordsIn, yesOrNoIn } from "../cells/text.js";
import type { Cell } from "../formats/sheet.js";
import type { Table } from "./table.js";

const NAMED_IN_WARNING = 8;
const CLOCK = /^\d{1,2}[:h]\d\d(:\d\d)?( ?[ap]m)?$/i;

/** What a column may be that would change a plan, told by the words of its name or by most of its cells. */
const SUSPECTS: { what: string; name: RegExp; cell?: (cell: Cell) => boolean }[] = [
  {
    what: "hours",
    name: /\b(hours?|times?|windows?|tw\d?|open(s|ing)?|clos(es?|ing)|(week)?days?|hora(s|rio)?|heures?|horaires?|orari[o]?|semana|wochentag)\b|^(earliest|latest)( start| arrival)?$|zeit(en|fenster)?\b|tijd(en)?\b/,
    cell: (cell) => CLOCK.test(textIn(cell)) || (/\d:\d\d|24\/7/.test(textIn(cell)) && !faultOf(() => weekIn(cell))),
  },
  {
    what: "a limit",
    name: /\b(max|min|limite?s?|at (most|least)|capacity|volume|load|height|weight|due|deadline|until|frequency|per week|priority)\b|\b(maxim|minim|hochst|kapazit|capaci|restrict)/,
  },
  {
    what: "a switch",
    name: /\b((in)?a[ck]ti(ve?|f|v[oa]|ef)|attivo|(en|dis)abled|status|statut|estado|stato|closed|skip|ignore|(in|ex)cluded?|suspended|paused|removed|deleted|cancell?ed|done|in (use|service)|out of (use|service|order)|off|gesperrt)\b/,
    cell: (cell) => /^\D\D/.test(textIn(cell)) && !faultOf(() => yesOrNoIn(cell)),
  },
];

/** Names every column that nothing was read from, and warns of those that the user may think the plan obeys. */
export function noteUnusedColumns(table: Table): void {
  const { interpretation, headers } = table;
  const unused = table.unusedColumns();
  interpretation.reading.unused = unused.map((column) => table.nameOf(column));

  let left = unused.filter((column) => !table.wasWarnedOf(column) && table.sampleOf(column).length > 0);
  const warnOf = (columns: number[], why: string): void => {
    left = left.filter((column) => !columns.includes(column));
    if (columns.length === 0) return;
    const names = columns.slice(0, NAMED_IN_WARNING).map((column) => quoted(table.nameOf(column)));
    interpretation.warn(
      `Not used for planning, ${why}: ${names.join(", ")}${columns.length > names.length ? ", …" : ""}.`,
    );
  };
  warnOf(
    left.filter((column) => headers[column] === ""),
    "having no name",
  );
  for (const { what, name, cell = () => false } of SUSPECTS) {
    const byCells = table.holding(cell, left);
    const isSuspect = (column: number): boolean =>
      name.test(wordsIn(headers[column]).join(" ")) || byCells.includes(column);
    warnOf(left.filter(isSuspect), `though it looks like ${what}`);
  }
}
