export interface Column<Row> {
  title: string;
  /** Figures go right, which is the default, and words go left. */
  align?: "left";
  cell: (row: Row, index: number) => string;
}

/** Rows as aligned text. A column in which every cell is empty is left out. */
export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const padded = columns.flatMap(({ title, align, cell }) => {
    const cells = rows.map((row, index) => printable(cell(row, index)));
    if (cells.every((text) => text === "")) return [];
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), title.length);
    return [[title, ...cells].map((text) => (align === "left" ? text.padEnd(width) : text.padStart(width)))];
  });
  const lines = Array.from({ length: rows.length + 1 }, (_, line) => padded.map((cells) => cells[line]).join("  "));
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** Users' text stays text: a control character in a name must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").normalize();
}
