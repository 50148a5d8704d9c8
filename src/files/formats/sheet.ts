/** Text as it was typed, or a number that the format itself marks as one and that no convention can change. */
export type Cell = string | number;

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. In JSON, the item's place in its list. */
  number: number;
  cells: Cell[];
  /** The columns whose cells reach down from a row above. */
  merged?: number[];
}

/** A grid of cells, which is what every format comes down to. */
export interface Sheet {
  name?: string;
  /** Its rows are a map's features, whose shapes are in the column `geometry`. */
  hasFeatures?: boolean;
  /** The map projection that it declares. */
  crs?: string;
  /** The rows in small batches, from the top each time that it is called. */
  batches(): AsyncIterable<Row[]> | Iterable<Row[]>;
}

export interface OpenFile {
  sheets: Sheet[];
  close?(): void;
}
