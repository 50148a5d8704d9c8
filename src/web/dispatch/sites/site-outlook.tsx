import type { VNode } from "preact";
import type { Basis, Fill } from "../../../learning/learned.js";
import { outcomesOf, quantileOf, type Outcomes } from "../../../model/outcomes.js";
import type { SiteDistributions } from "../../../operations/learning/distributions.js";
import { DistributionChart } from "../../charts/distribution-chart.js";
import { Figures } from "../../design/figures.js";
import { Notice } from "../../design/notice.js";
import { counted } from "../../words/amounts.js";
import { howOften, percent } from "../../words/chances.js";
import { dayInWords } from "../../words/times.js";
import type { MeasureWords } from "./measures.js";

interface SiteOutlookProps {
  distribution: NonNullable<SiteDistributions["demand"]>;
  words: MeasureWords;
}

/** What a plan for today would expect of a site, and why. */
export function SiteOutlook({ distribution, words }: SiteOutlookProps): VNode {
  const { mean, basis, fill, chanceUnavailable } = distribution;
  const outcomes = overAllDays(distribution, distribution.dayLevel);
  const [low, high] = [0.1, 0.9].map((chance) => quantileOf(outcomes, chance));
  const range = words.value(low) === words.value(high) ? words.value(low) : words.range(low, high);
  const typos = basis.suspectedTypos.map(({ date, value }) => `${words.value(value)} on ${dayInWords(date)}`);
  return (
    <section class="stack tight">
      <h2>{words.title}</h2>
      <Figures
        of={[
          ["Expected today", words.value(mean)],
          ["8 days in 10", range],
        ]}
      />
      <DistributionChart outcomes={outcomes} summary={`8 days in 10: ${range}`} axisTo={words.axisTo} />
      <p class="soft small">
        {basisInWords(basis)}
        {basis.daysSinceEmptied !== undefined && ` Emptied ${counted(basis.daysSinceEmptied, "day")} ago.`}
        {fill && fillInWords(fill, words)}
        {chanceUnavailable >= 0.005 && ` It is shut ${howOften(chanceUnavailable)}.`}
      </p>
      {typos.length > 0 && <Notice tone="warn">Set aside as likely typing errors: {typos.join("; ")}.</Notice>}
    </section>
  );
}

/** A site's own distribution is that of an ordinary day. Good and bad days widen it. */
function overAllDays(own: Outcomes, dayLevel?: Outcomes): Outcomes {
  if (!dayLevel) return own;
  return outcomesOf({
    values: dayLevel.values.flatMap((level) => own.values.map((value) => level * value)),
    probabilities: dayLevel.probabilities.flatMap((chance) => own.probabilities.map((other) => chance * other)),
  });
}

function fillInWords({ perDay, capacity, capacitySource }: Fill, { value }: MeasureWords): string {
  const rate = ` It gains about ${value(perDay)} a day.`;
  if (capacity === undefined) return rate;
  if (capacitySource === "guess")
    return `${rate} It is guessed to be full at ${value(capacity)}: give its capacity if you know it.`;
  return `${rate} It is full at ${value(capacity)}${capacitySource === "learned" ? ", to judge by its history" : ""}.`;
}

function basisInWords({ source, observations, ownShare }: Basis): string {
  if (source === "given") return "Given by hand, so its history is not used.";
  if (source === "guess") return "From your guess, until it has a history.";
  if (source !== "history") return "Borrowed from similar sites, until it has a history.";
  const borrowed = ownShare < 0.95 ? `, with ${percent(1 - ownShare)} borrowed from similar sites` : "";
  return `Learned from ${counted(observations, "past visit")}${borrowed}.`;
}
