import type { VNode } from "preact";
import type { BacktestDay, BacktestReport } from "../../../model/backtest.js";
import type { Goal } from "../../../model/goal.js";
import type { Depot } from "../../../store/depots/depot.js";
import { useKept } from "../../client/use-kept.js";
import { TextField } from "../../design/fields.js";
import { Notice } from "../../design/notice.js";
import { Table, type Column } from "../../design/table.js";
import { counted, goalInWords, roughAmount } from "../../words/amounts.js";
import { plainWords } from "../../../messages/plain.js";
import { nameOf } from "../../words/sites.js";
import { dayInWords, duration } from "../../words/times.js";
import { SavingCard, signedDuration } from "./saving-card.js";

export function BacktestReportView(props: { depot: Depot; goal: Goal; report: BacktestReport }): VNode {
  const { depot, goal, report } = props;
  const { days, fleet, savedSecondsBy: parts, warnings } = report;
  const [cost = "", setCost] = useKept<string>(`cost of an hour at ${depot.id}`);
  const costPerHour = Number(cost) > 0 ? Number(cost) : undefined;
  const amount = (value: number): string => roughAmount(value, goal.kind === "collect" ? depot.unit : "jobs");
  const driven = (day: BacktestDay["plan"]): string =>
    duration(day.seconds) + (day.shortfall > 0 ? `, ${amount(day.shortfall)} short` : "");

  const columns: Column<BacktestDay>[] = [
    { title: "Day", cell: ({ date }) => dayInWords(date) },
    { title: "Our plan", kind: "number", cell: ({ plan }) => driven(plan) },
    { title: "From averages", kind: "number", cell: ({ meansPlan }) => driven(meansPlan) },
  ];
  const fleetColumns: Column<BacktestDay>[] = [
    { title: "You brought in", kind: "number", cell: (day) => day.fleet && amount(day.fleet.amount) },
    { title: "Your stops", kind: "number", cell: (day) => day.fleet && duration(day.fleet.seconds) },
    { title: "Ours, for as much", kind: "number", cell: (day) => day.fleet && driven(day.fleet.plan) },
  ];
  return (
    <>
      <div class="row apart">
        <p>
          {nameOf(depot)}: {counted(days.length, "day")}, from {dayInWords(days[0].date)} to{" "}
          {dayInWords(days[days.length - 1].date)}.
        </p>
        <TextField label="What a crew's hour costs" type="number" step="any" value={cost} onChange={setCost} />
      </div>
      {fleet && (
        <SavingCard
          title="Against what your crews drove"
          rival="Your crews"
          saving={fleet}
          days={fleet.days}
          seconds={{ ours: fleet.planSeconds, theirs: fleet.seconds }}
          costPerHour={costPerHour}
        >
          Each day's plan had to bring in as much as your crews did. Their stops are timed in the quickest order, so
          they probably took longer than this.
        </SavingCard>
      )}
      <SavingCard
        title="Against a planner that goes by averages"
        rival="From averages"
        saving={report}
        days={days.length}
        seconds={{ ours: report.seconds, theirs: report.meansPlanSeconds }}
        costPerHour={costPerHour}
      >
        {goalInWords(goal, depot.unit)} a day. {report.verdict === "saves" && partsInWords(parts)}
      </SavingCard>
      {warnings.map((warning) => (
        <Notice tone="warn">{plainWords(warning)}</Notice>
      ))}
      <p class="small soft">
        Each day is replayed by itself, with the sites as your crews had left them, and without contracts or due dates.
        Over weeks, plans that must also look after poor sites will save less.
      </p>
      <Table label="Each day" rows={days} columns={fleet ? [...columns, ...fleetColumns] : columns} />
    </>
  );
}

function partsInWords({ forecast, order, rule }: BacktestReport["savedSecondsBy"]): string {
  const byRule = Math.abs(rule) >= 1 ? `, and ${signedDuration(rule)} from choosing jobs or when to unload` : "";
  return `Of the time saved, ${signedDuration(forecast)} comes from better forecasts, ${signedDuration(order)} from the order of the stops${byRule}.`;
}
