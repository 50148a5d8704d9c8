const MEGABYTE = 2 ** 20;

/** The largest files that are read. Past a limit, a file is refused before its rows are looked at. */
export const FILE_LIMITS = {
  bytes: 200 * MEGABYTE,
  /** JSON, KML, GPX and a shapefile's parts are parsed whole, unlike the other formats. */
  documentBytes: 20 * MEGABYTE,
  /** All the parts of a zip together. A sheet of a million short rows unpacks to about 150 MB. */
  unpackedBytes: 500 * MEGABYTE,
  /** The parts of a workbook that are kept in memory: its table of texts, and its styles. */
  workbookTextBytes: 50 * MEGABYTE,
  zipParts: 2_000,
  /** In KML, GPX or a shapefile. More than a depot's sites, since a history may have a point for each visit. */
  mapPoints: 100_000,
  rowCharacters: MEGABYTE,
  /** As many as Excel has. */
  columns: 16_384,
  observations: 5_000_000,
  /** In a history with a column for each day or site, the empty cells too. */
  valueCells: 20_000_000,
  /** Reading stops after this many faulty rows. */
  issues: 100,
  /** Of the rows that were skipped, so many are listed. */
  skippedListed: 1_000,
} as const;

export const TOO_LARGE = `the file is larger than ${megabytes(FILE_LIMITS.bytes)}, which is the limit: split it`;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
