/** Ends of a column's name, by which an export tells an import to take it for none of a site's usual fields. */
export const MARKS = { ownField: " (own field)", notImported: " (not imported)" } as const;

export function isMarked(header: string): boolean {
  return Object.values(MARKS).some((mark) => header.endsWith(mark));
}
