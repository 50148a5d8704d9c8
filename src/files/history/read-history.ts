import type { Measure, Observation } from "../../model/observation.js";
import { BadCell } from "../cells/bad-cell.js";
import { DateReader } from "../cells/dates.js";
import { durationReader, unitStatedBy } from "../cells/durations.js";
import { NumberReader } from "../cells/numbers.js";
import { hasNoValue, isBlank } from "../cells/text.js";
import type { FileSource } from "../formats/content.js";
import type { Cell, Row } from "../formats/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { HISTORY_FIELDS, NO_COLUMN, type FileOptions, type OptionStyle } from "../options.js";
import type { Reading } from "../reading.js";
import { matchColumns } from "../tables/columns.js";
import { withTable, type TableKind } from "../tables/open-table.js";
import { readRows } from "../tables/read-rows.js";
import type { Table } from "../tables/table.js";
import { DURATION_NAMES, VOCABULARY } from "../tables/vocabulary.js";
import { layoutNameOf, layoutOf, type Slot } from "./layouts.js";
import { Attendance } from "./missing-days.js";
import { SiteFinder, type KnownSite } from "./site-finder.js";

export interface HistoryContext {
  style: OptionStyle;
  measure: Measure;
  /** The sites that the history may speak of. */
  sites: readonly KnownSite[];
  /** The depot's, which decides the day of a time that is given with an offset. */
  timeZone?: string;
}

export interface HistoryEntry {
  observation: Observation;
  /** The time of day, as HH:mm:ss, where the file gives one. */
  time?: string;
  /** A zero that stands for a missing row. */
  isFilledIn?: true;
}

/** Takes a batch of entries. The file may yet be refused, so it must not keep them for good before the end. */
export type HistorySink = (entries: HistoryEntry[]) => Promise<void> | void;

/** Reads a whole history into memory. */
export async function readHistory(
  source: FileSource,
  options: FileOptions,
  context: HistoryContext,
): Promise<{ observations: Observation[]; reading: Reading }> {
  const observations: Observation[] = [];
  const reading = await streamHistory(source, options, context, (entries) => {
    for (const { observation } of entries) observations.push(observation);
  });
  return { observations, reading };
}

/** Reads a history of any length in bounded memory, and waits for the sink after each batch. */
export function streamHistory(
  source: FileSource,
  options: FileOptions,
  context: HistoryContext,
  sink: HistorySink,
): Promise<Reading> {
  const finder = new SiteFinder(context.sites);
  const names = Object.fromEntries(HISTORY_FIELDS.map((field) => [field, VOCABULARY[field]]));
  const kind: TableKind = {
    names: context.measure === "demand" ? names : { ...names, value: DURATION_NAMES },
    isComplete: (matches, headers) => layoutNameOf(matches, headers, finder) !== undefined,
  };
  return withTable(source, { kind, options, style: context.style }, async (table) => {
    await new HistoryReader(table, finder, context, sink).read();
    return table.interpretation.reading;
  });
}

function namesTime(header: string): boolean {
  return unitStatedBy(header) !== undefined || matchColumns([header], { value: DURATION_NAMES }).size > 0;
}

class HistoryReader {
  private readonly attendance: Attendance | undefined;
  private entries: HistoryEntry[] = [];
  private count = 0;
  private cells = 0;
  private withoutValue = 0;

  constructor(
    private readonly table: Table,
    private readonly finder: SiteFinder,
    private readonly context: HistoryContext,
    private readonly sink: HistorySink,
  ) {
    const { interpretation } = table;
    const missing = (interpretation.reading.choices.missing = interpretation.options.missing ?? "unknown");
    if (missing === "zero" && context.measure !== "demand") {
      throw interpretation.question(
        "missing",
        `no job takes no time: leave out ${interpretation.spell("missing", "zero")}`,
      );
    }
    if (missing === "zero") this.attendance = new Attendance(finder.sites.length);
  }

  async read(): Promise<void> {
    const { table, finder, context } = this;
    const { interpretation } = table;
    const numbers = new NumberReader(interpretation);
    const dates = new DateReader(interpretation, context.timeZone);
    const layout = layoutOf({ table, finder, dates });
    if (context.measure === "demand") this.refuseTimes();
    const valueIn =
      context.measure === "demand"
        ? (cell: Cell): number => numbers.amountIn(cell)
        : durationReader(interpretation.reading.columns.value ?? "", numbers, interpretation);
    const valueOrNone = (cell: Cell): number | undefined => (hasNoValue(cell) ? undefined : valueIn(cell));
    await readRows(table, {
      evidence: [
        { convention: numbers.convention, columns: layout.valueColumns },
        { convention: dates.convention, columns: layout.dateColumn === undefined ? [] : [layout.dateColumn] },
      ],
      read: (row) => {
        const slots = layout.slotsOf(row);
        const values = slots.map(({ column }) => table.read(row, column, valueOrNone));
        if (slots.at(0)?.unavailable && values[0]) {
          throw new BadCell(
            `has a value, and says that the site was unavailable: clear one, or give ${interpretation.spellColumn("unavailable", NO_COLUMN)}`,
          );
        }
        this.checkCells((this.cells += slots.length));
        slots.forEach((slot, index) => this.keep(slot, values[index], row));
      },
      afterBatch: () => this.flush(),
    });
    await this.fillInZeros();
    finder.warnOfSkipped(interpretation, interpretation.reading.layout === "columnPerSite" ? "columns" : "rows");
    if (this.count === 0) throw interpretation.refusal("the file holds no value for any of the sites");
    if (this.withoutValue > 0)
      interpretation.warn(`Cells without a value, ${this.withoutValue} in all, were left unknown.`);
  }

  /** Job times that were sent without their measure must not be learned as amounts. */
  private refuseTimes(): void {
    const { interpretation } = this.table;
    const name = interpretation.reading.columns.value ?? "";
    if (this.table.isNamed("value") || this.table.rankOf("value") < Infinity || !namesTime(name)) return;
    const forJobs = this.context.style === "flags" ? "--complete JOBS" : "measure=serviceSeconds";
    const message = `column "${name}" holds times, and not amounts: give ${forJobs}, or ${interpretation.spellColumn("value", name)} to collect them`;
    throw interpretation.question("columns.value", message);
  }

  private keep({ site, column, date, time, atLeast, unavailable }: Slot, value: number | undefined, row: Row): void {
    // An empty cell is a missing row. "n/a" says that nobody knows, whatever missing rows mean.
    if (this.attendance && value === undefined && !unavailable && isBlank(row.cells[column] ?? "")) {
      this.attendance.mention(site, date);
      return;
    }
    this.attendance?.mark(site, date);
    const siteId = this.finder.sites[site].id;
    if (unavailable) this.entries.push({ observation: { siteId, date, unavailable }, time });
    else if (value === undefined) this.withoutValue++;
    else this.entries.push({ observation: atLeast ? { siteId, date, value, atLeast } : { siteId, date, value }, time });
  }

  private async fillInZeros(): Promise<void> {
    if (this.attendance === undefined) return;
    this.checkCount(this.count + this.attendance.gapCount);
    for (const { date, sites } of this.attendance.gaps()) {
      this.entries = sites.map((site) => ({
        observation: { siteId: this.finder.sites[site].id, date, value: 0 },
        isFilledIn: true,
      }));
      await this.flush();
    }
    this.attendance.warnOfEmptyDays(this.table.interpretation);
  }

  private async flush(): Promise<void> {
    const entries = this.entries.splice(0);
    this.checkCount((this.count += entries.length));
    if (entries.length > 0) await this.sink(entries);
  }

  private checkCells(cells: number): void {
    if (cells <= FILE_LIMITS.valueCells) return;
    throw this.table.interpretation.refusal(
      `it has more than ${FILE_LIMITS.valueCells.toLocaleString("en")} cells for values, which is the limit: split it`,
    );
  }

  private checkCount(count: number): void {
    if (count <= FILE_LIMITS.observations) return;
    throw this.table.interpretation.refusal(
      `it gives more than ${FILE_LIMITS.observations.toLocaleString("en")} observations, which is the limit: split it`,
    );
  }
}
