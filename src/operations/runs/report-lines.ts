import type { Report } from "../../model/report.js";

/** For each report's id, the id of the first in its line of corrections. A photo and a problem belong to the line. */
export function firstIdsOf(reports: readonly Report[]): Map<string, string> {
  const replaced = new Map(reports.map(({ id, replaces }) => [id, replaces]));
  const firstIds = new Map<string, string>();
  for (const { id } of reports) {
    const line = new Set([id]);
    let first = id;
    // A line may run in a circle, and one that is known need not be followed to its end again.
    for (let earlier; !firstIds.has(first) && (earlier = replaced.get(first)) && !line.has(earlier);) {
      line.add((first = earlier));
    }
    for (const member of line) firstIds.set(member, firstIds.get(first) ?? first);
  }
  return firstIds;
}
