import type { Report } from "../model/report.js";

/**
 * The reports that count, in the order in which things happened. A repeat of an id is dropped. A report that another
 * `replaces` is gone for good, whichever of the two came first, and the last correction takes its place and its time.
 */
export function standingReports(
  reports: readonly Report[],
  crewOf: (report: Report) => unknown = (report) => report.crewId,
): Report[] {
  const byId = new Map<string, Report>();
  for (const report of reports) if (!byId.has(report.id)) byId.set(report.id, report);
  const ordered = [...byId.values()];

  sortInOwnSlots(ordered, ({ at }) => (at === undefined ? undefined : Date.parse(at)));
  for (const crew of new Set(ordered.filter(({ seq }) => seq !== undefined).map(crewOf))) {
    sortInOwnSlots(ordered, (report) => (crewOf(report) === crew ? report.seq : undefined));
  }
  return ordered.some(({ replaces }) => replaces !== undefined) ? corrected(ordered, byId) : ordered;
}

/** Sorts the reports that have a key among themselves, and leaves the others where they came. */
function sortInOwnSlots(reports: Report[], keyOf: (report: Report) => number | undefined): void {
  const keyed: { report: Report; slot: number; key: number }[] = [];
  reports.forEach((report, slot) => {
    const key = keyOf(report);
    if (key !== undefined) keyed.push({ report, slot, key });
  });
  keyed.toSorted((a, b) => a.key - b.key).forEach(({ report }, rank) => (reports[keyed[rank].slot] = report));
}

function corrected(ordered: readonly Report[], byId: ReadonlyMap<string, Report>): Report[] {
  const replaced = new Set(ordered.map(({ replaces }) => replaces));
  const lastWordOn = new Map<string, Report>();
  for (const report of ordered) if (!replaced.has(report.id)) lastWordOn.set(originalIdOf(report, byId), report);

  // A correction whose original has not arrived yet stands where it came.
  const inPlaceOf = new Map([...lastWordOn].map(([id, report]) => [byId.get(id) ?? report, report]));
  return ordered.flatMap((original) => {
    const report = inPlaceOf.get(original);
    if (report === undefined || report.kind === "retracted") return [];
    const { at = report.at, crewId = report.crewId, planId = report.planId, reopened } = original;
    return report === original ? report : { ...report, at, crewId, planId, ...(reopened && { reopened }) };
  });
}

function originalIdOf(report: Report, byId: ReadonlyMap<string, Report>): string {
  const chain = new Set([report.id]);
  let id = report.id;
  for (let earlier = report.replaces; earlier !== undefined && !chain.has(earlier); earlier = byId.get(id)?.replaces) {
    chain.add((id = earlier));
  }
  return id;
}
