import { quoted } from "../cells/bad-cell.js";
import { textIn, wordsIn } from "../cells/text.js";
import type { FileOptions } from "../options.js";
import type { Table } from "../tables/table.js";
import { SENSOR_WORDS } from "../tables/vocabulary.js";

type Values = NonNullable<FileOptions["values"]>;

const PERCENT = /%|percent|pct|prozent|pourcent|porcent|procent/i;

export function namesReading(header: string): boolean {
  return SENSOR_WORDS.test(wordsIn(header).join(" "));
}

/** Whether a history's amounts were taken away or only seen: as the user says, or else as its columns do. */
export function valuesOf(table: Table, valueColumns: number[]): Values {
  const { interpretation } = table;
  const { options, reading, words } = interpretation;
  const name = reading.columns.value ?? "";
  const isPercent =
    PERCENT.test(name) ||
    valueColumns.slice(0, 5).some((column) => table.sampleOf(column).some((cell) => textIn(cell).endsWith("%")));
  const isSaidByRow = "reading" in reading.columns || "emptied" in reading.columns;
  if (options.values === "finds") return (reading.choices.values = "finds");
  if (options.values === undefined && !isSaidByRow && !namesReading(name)) {
    if (isPercent)
      interpretation.warn(`If the percentages are a sensor's readings, ${words.ask("values", "percent")}.`);
    return "finds";
  }

  const values = (reading.choices.values = isPercent ? "percent" : (options.values ?? "readings"));
  if (options.values === undefined && !isSaidByRow) {
    const inPercent = isPercent ? "" : ` If they are in percent, ${words.ask("values", "percent")}.`;
    interpretation.warn(
      `Column ${quoted(name)} was read as sensor readings, which empty no site.${inPercent} ` +
        `If crews took these amounts, ${words.ask("values", "finds")}.`,
    );
  }
  return values;
}
