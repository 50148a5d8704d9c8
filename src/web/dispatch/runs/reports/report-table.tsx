import type { VNode } from "preact";
import { isNearRun } from "../../../../model/report-time.js";
import type { ShownReport, ShownRun } from "../../../../operations/runs/shown-run.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { Paged } from "../../../design/paged.js";
import { Table, type Column } from "../../../design/table.js";
import { reportInWords } from "../../../words/steps.js";
import { clockTime } from "../../../words/times.js";
import { WhatWasTold } from "./what-was-told.js";

interface ReportTableProps {
  depot: Depot;
  run: ShownRun;
  reports: readonly ShownReport[];
  siteName: (siteId: string) => string;
}

/** The reports that count, the newest first. */
export function ReportTable({ depot, run, reports, siteName }: ReportTableProps): VNode {
  const timeOf = ({ at, receivedAt }: ShownReport): string => (at && isNearRun(at, run.startedAt) ? at : receivedAt);
  const columns: Column<ShownReport>[] = [
    { title: "Time", cell: (report) => clockTime(timeOf(report), depot.timeZone) },
    ...(run.progress.crews.length > 1 ? [{ title: "Crew", cell: ({ crewId }: ShownReport) => crewId }] : []),
    {
      title: "Site",
      cell: (report) => (
        <>
          {siteName(report.siteId)}
          <WhatWasTold {...report} runId={run.id} reportId={report.id} />
        </>
      ),
    },
    { title: "Report", kind: "number", cell: (report) => reportInWords(report, run.goal, depot.unit) },
  ];
  return (
    <section class="stack tight">
      <h2>Reports</h2>
      {reports.length === 0 ? (
        <p class="soft">None yet. They show here as the drivers send them.</p>
      ) : (
        <Paged items={reports.toReversed()} noun="reports" size={25}>
          {(shown) => <Table label="Reports" rows={shown} columns={columns} keyOf={({ id }) => id} />}
        </Paged>
      )}
    </section>
  );
}
