import type { InputIssue } from "../../model/input-error.js";
import type { Measure, Observation } from "../../model/observation.js";
import { BadCell } from "../cells/bad-cell.js";
import { DateReader } from "../cells/dates.js";
import { durationReader, unitStatedBy } from "../cells/durations.js";
import { NumberReader } from "../cells/numbers.js";
import { hasNoValue, isBlank } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { NO_COLUMN, type FileOptions } from "../options.js";
import { matchColumns } from "../tables/columns.js";
import type { TableContext } from "../tables/open-table.js";
import { readRows } from "../tables/read-rows.js";
import type { Table } from "../tables/table.js";
import { DURATION_NAMES } from "../tables/vocabulary.js";
import { layoutOf, type Slot } from "./layouts.js";
import { Attendance } from "./missing-days.js";
import { valuesOf } from "./readings.js";
import type { KnownSite, SiteFinder } from "./site-finder.js";
import { StrayDates } from "./stray-dates.js";

export interface HistoryContext extends TableContext {
  /** No visit can have been after it. */
  today: string;
  measure: Measure;
  /** The sites that the history may speak of. */
  sites: readonly KnownSite[];
  /** The ids of those that can have no history yet, for want of a position. */
  waiting?: ReadonlySet<string>;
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

function namesTime(header: string): boolean {
  return unitStatedBy(header) !== undefined || matchColumns([header], { value: DURATION_NAMES }).size > 0;
}

/** Turns the rows of one table into entries for the sink. */
export class HistoryReader {
  private readonly attendance: Attendance | undefined;
  private readonly strayDates = new StrayDates();
  private values: FileOptions["values"] = "finds";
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
    if (missing === "zero") this.attendance = new Attendance(finder.sites.length);
  }

  async read(): Promise<void> {
    const { table, finder, context } = this;
    const { interpretation } = table;
    const numbers = new NumberReader(interpretation);
    const dates = new DateReader(interpretation, context.timeZone);
    const layout = layoutOf({ table, finder, dates });
    for (const column of layout.valueColumns) table.markUsed(column);
    if (context.measure === "demand") {
      this.refuseTimes();
      this.values = valuesOf(table, layout.valueColumns);
    }
    this.checkOptions();
    const unit = this.values === "percent" ? "%" : undefined;
    const valueIn =
      context.measure === "demand"
        ? (cell: Cell): number => numbers.amountIn(cell, unit)
        : durationReader(interpretation.reading.columns.value ?? "", numbers, interpretation);
    const valueOrNone = (cell: Cell): number | undefined => (hasNoValue(cell) ? undefined : valueIn(cell));
    await readRows(table, {
      evidence: [
        { convention: numbers.convention, columns: layout.valueColumns },
        { convention: dates.convention, columns: layout.dateColumn === undefined ? [] : [layout.dateColumn] },
      ],
      read: (row) => {
        const slots = layout.slotsOf(row);
        const issues: InputIssue[] = [];
        const values = slots.map(({ column }) => this.valueAt(row, column, valueOrNone, issues));
        if (slots.at(0)?.unavailable && values[0]) {
          throw new BadCell(
            `has a value, and says that the site was unavailable: clear one, or ${interpretation.words.askColumn("unavailable", NO_COLUMN)}`,
          );
        }
        interpretation.rejectRows(issues);
        this.withoutValue -= issues.length;
        this.checkCells((this.cells += slots.length));
        slots.forEach((slot, index) => this.keep(slot, values[index], row));
      },
      afterBatch: () => this.flush(),
    });
    await this.fillInZeros();
    finder.warnOfSkipped(interpretation, interpretation.reading.layout === "columnPerSite" ? "columns" : "rows");
    this.strayDates.warn(interpretation, context.today);
    if (this.count === 0) throw interpretation.nothingLeft("the file holds no value for any of the sites");
    if (this.withoutValue > 0)
      interpretation.warn(`Cells without a value, ${this.withoutValue} in all, were left unknown.`);
  }

  /** A value that is skipped is unknown, and costs its row no other. One that is merged across rows counts once. */
  private valueAt(
    row: Row,
    column: number,
    valueIn: (cell: Cell) => number | undefined,
    issues: InputIssue[],
  ): number | undefined {
    if (row.merged?.includes(column)) return undefined;
    try {
      return this.table.read(row, column, valueIn);
    } catch (error) {
      if (!(error instanceof BadCell) || !this.table.interpretation.skipsBadRows) throw error;
      issues.push({ row: row.number, field: error.column, message: error.message });
      return undefined;
    }
  }

  private checkOptions(): void {
    const { interpretation } = this.table;
    const { options, words } = interpretation;
    const isOfJobs = this.context.measure !== "demand";
    if (isOfJobs && (options.values ?? "finds") !== "finds") {
      throw interpretation.question("values", `no sensor reads the length of a job: ${words.ask("values", "finds")}`);
    }
    if (this.attendance && (isOfJobs || this.values !== "finds")) {
      const why = isOfJobs ? "no job takes no time" : "a site with no reading is not empty";
      throw interpretation.question("missing", `${why}: ${words.ask("missing", "unknown")}`);
    }
  }

  /** Job times that were sent without their measure must not be learned as amounts. */
  private refuseTimes(): void {
    const { interpretation } = this.table;
    const name = interpretation.reading.columns.value ?? "";
    if (this.table.isNamed("value") || this.table.rankOf("value") < Infinity || !namesTime(name)) return;
    const message = `column "${name}" holds times, and not amounts: ${interpretation.words.askForJobs}, or ${interpretation.words.askColumn("value", name)} to collect them`;
    throw interpretation.question("columns.value", message);
  }

  private keep(slot: Slot, value: number | undefined, row: Row): void {
    const { site, column, date, time, atLeast, unavailable, isReading = this.values !== "finds" } = slot;
    // An empty cell is a missing row. "n/a" says that nobody knows, whatever missing rows mean.
    if (this.attendance && value === undefined && !unavailable && isBlank(row.cells[column] ?? "")) {
      this.attendance.mention(site, date);
      return;
    }
    this.attendance?.mark(site, date);
    const siteId = this.finder.sites[site].id;
    if (value === undefined && !unavailable) {
      this.withoutValue++;
      return;
    }
    const observation: Observation = unavailable ? { siteId, date, unavailable } : { siteId, date, value };
    if (atLeast && !unavailable) observation.atLeast = true;
    if (this.values !== "finds" && !unavailable) {
      if (isReading) observation.reading = true;
      if (this.values === "percent") observation.percent = true;
    }
    this.strayDates.note(date, row.number);
    this.entries.push({ observation, time });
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
