import type { VNode } from "preact";
import type { Figures } from "../../../model/figures.js";
import { BarChart } from "../../charts/bar-chart.js";
import { Figures as Headlines } from "../../design/figures.js";
import { amount, counted } from "../../words/amounts.js";
import { effortFigures, yieldFigures } from "./figure-columns.js";
import { spreadOver } from "./periods.js";

export function FigureTotals({ figures }: { figures: Figures }): VNode {
  const { totals, days, unit } = figures;
  const named = [...yieldFigures(figures), ...effortFigures(figures)];

  function chart(what: string, figure: "amount" | "jobs", words: (value: number) => string): VNode {
    const { step, sums } = spreadOver(
      figures,
      days.map((day) => ({ date: day.date, value: day[figure] })),
    );
    const bars = sums.map((sum) => ({ ...sum, title: `${sum.label}: ${words(sum.value)}` }));
    return (
      <div class="stack tight">
        <h2>
          {what}, by {step}
        </h2>
        <BarChart bars={bars} summary={`${what}, by ${step}: ${words(totals[figure])} in all`} />
      </div>
    );
  }
  return (
    <div class="card stack">
      <Headlines of={named.map(([title, words]) => [title, words(totals)])} />
      {totals.visits > 0 && chart("Collected", "amount", (value) => amount(value, unit))}
      {totals.jobs > 0 && chart("Jobs done", "jobs", (value) => counted(value, "job"))}
    </div>
  );
}
