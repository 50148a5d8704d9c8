import type { VNode } from "preact";
import type { Observation } from "../../../model/observation.js";
import { HistoryChart } from "../../charts/history-chart.js";
import { Disclosure } from "../../design/disclosure.js";
import { Paged } from "../../design/paged.js";
import { Table, type Column } from "../../design/table.js";
import { counted } from "../../words/amounts.js";
import { dayInWords } from "../../words/times.js";
import type { MeasureWords } from "./measures.js";

export function SiteHistory({ observations, words }: { observations: Observation[]; words: MeasureWords }): VNode {
  const points = observations.flatMap(({ date, value }) => (value === undefined ? [] : [{ date, value }]));
  const columns: Column<Observation>[] = [
    { title: "Day", cell: ({ date }) => dayInWords(date) },
    {
      title: "Found",
      kind: "number",
      cell: ({ value, atLeast }) => (value === undefined ? "Shut" : (atLeast ? "At least " : "") + words.value(value)),
    },
  ];
  return (
    <section class="stack tight">
      <div class="row apart">
        <h2>History</h2>
        <span class="soft small">Last seen {dayInWords(observations[0].date)}</span>
      </div>
      {points.length > 0 && (
        <HistoryChart points={points} summary={counted(points.length, "past visit")} axisTo={words.axisTo} />
      )}
      <Disclosure title="As a list">
        <Paged items={observations} noun="visits" size={10}>
          {(shown) => <Table label="Past visits" rows={shown} columns={columns} />}
        </Paged>
      </Disclosure>
    </section>
  );
}
