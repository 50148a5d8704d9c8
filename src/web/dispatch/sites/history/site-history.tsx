import { Pencil } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredObservation } from "../../../../store/observations/observation.js";
import { HistoryChart } from "../../../charts/history-chart.js";
import { Button } from "../../../design/button.js";
import { Disclosure } from "../../../design/disclosure.js";
import { Paged } from "../../../design/paged.js";
import { Table, type Column } from "../../../design/table.js";
import { count, counted } from "../../../words/amounts.js";
import { dayInWords } from "../../../words/times.js";
import { Editing } from "../../shell/editing.js";
import { measureWords } from "../measures.js";
import { CorrectionDialog } from "./correction-dialog.js";
import { foundInWords, tellerInWords } from "./observation-words.js";

/** More dots than this are a smear, and make the page slow. */
const MOST_CHARTED = 2_000;

interface SiteHistoryProps {
  depot: Depot;
  /** All of one measure, newest first. */
  observations: readonly StoredObservation[];
  onChange: () => Promise<void>;
}

export function SiteHistory({ depot, observations, onChange }: SiteHistoryProps): VNode {
  const [correcting, setCorrecting] = useState<StoredObservation>();
  const { measure, date: lastDate } = observations[0];
  const words = measureWords(measure, depot.unit);
  const all = observations.flatMap(({ date, value, percent }) =>
    value === undefined || percent ? [] : { date, value },
  );
  const points = all.slice(0, MOST_CHARTED);
  const columns: Column<StoredObservation>[] = [
    { title: "Day", cell: ({ date }) => dayInWords(date) },
    { title: "Found", kind: "number", cell: (observation) => foundInWords(observation, words) },
    { title: "From", cell: tellerInWords },
    {
      title: "Correct",
      kind: "actions",
      cell: (observation) => (
        <Editing>
          <Button
            tone="quiet"
            icon={Pencil}
            label={`Correct ${foundInWords(observation, words)} on ${dayInWords(observation.date)}`}
            onClick={() => setCorrecting(observation)}
          />
        </Editing>
      ),
    },
  ];
  return (
    <section class="stack tight">
      <div class="row apart">
        <h2>History</h2>
        <span class="soft small">Last seen {dayInWords(lastDate)}</span>
      </div>
      {points.length > 0 && (
        <HistoryChart points={points} summary={counted(points.length, "past visit")} axisTo={words.axisTo} />
      )}
      {all.length > points.length && (
        <p class="hint">The chart has the latest {count(points.length)}. The list has all.</p>
      )}
      <Disclosure title="As a list">
        <Paged items={observations} noun={measure === "demand" ? "visits" : "jobs"} size={10}>
          {(shown) => <Table label="Past visits" rows={shown} columns={columns} />}
        </Paged>
      </Disclosure>
      {correcting && (
        <CorrectionDialog
          depot={depot}
          observation={correcting}
          onChange={onChange}
          onClose={() => setCorrecting(undefined)}
        />
      )}
    </section>
  );
}
