import type { ComponentChildren, VNode } from "preact";
import type { Saving } from "../../../model/backtest.js";
import { Figures } from "../../design/figures.js";
import { count } from "../../words/amounts.js";
import { percent } from "../../words/chances.js";
import { duration } from "../../words/times.js";

interface SavingCardProps {
  title: string;
  /** A short name for the other side. */
  rival: string;
  saving: Saving;
  days: number;
  seconds: { ours: number; theirs: number };
  costPerHour?: number;
  /** What was compared. */
  children: ComponentChildren;
}

export function SavingCard({ title, rival, saving, days, seconds, costPerHour, children }: SavingCardProps): VNode {
  const { verdict, savedSecondsPerDay: daily } = saving;
  const saved = seconds.theirs - seconds.ours;
  const money = (time: number): string =>
    `${time < 0 ? "−" : ""}${count((Math.abs(time) / 3600) * (costPerHour ?? 0))}`;
  const figures: [string, string][] = [
    ["Our plans", duration(seconds.ours)],
    [rival, duration(seconds.theirs)],
  ];
  // A figure that the history cannot back is not given.
  const interval = verdict === "tooThin" || verdict === "unlike" ? undefined : daily;
  if (interval) figures.push(["Time saved", signedDuration(saved)]);
  if (interval && costPerHour) figures.push(["Money saved", money(saved)]);
  const between = (words: (time: number) => string): string =>
    interval ? `${words(days * interval.low)} and ${words(days * interval.high)}` : "";
  return (
    <section class="card stack">
      <h2>{title}</h2>
      <p>
        <strong>{verdictInWords(saving, percent(Math.abs(saved) / (seconds.theirs || 1)))}</strong>
      </p>
      <Figures of={figures} />
      {interval && (
        <p>
          Allowing for luck, the saving over {days} such days is between {between(signedDuration)}
          {costPerHour && `, or in money between ${between(money)}`} (a 95% interval).
        </p>
      )}
      <p class="small soft">{children}</p>
    </section>
  );
}

function verdictInWords({ verdict, savedSecondsPerDay }: Saving, share: string): string {
  switch (verdict) {
    case "saves":
      return `Our plans took ${share} less time.`;
    case "loses":
      return `Our plans took ${share} more time.`;
    case "even":
      return "The difference is small enough to be luck.";
    case "unlike":
      return "The two did not bring in as much, so their times cannot be compared.";
    case "tooThin":
      return savedSecondsPerDay
        ? "The history is too thin to tell. It has no record of most sites on the days that the plans went there."
        : "The history is too thin to tell. It takes ten days to replay, after a week to learn from.";
  }
}

export function signedDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return `${whole < 0 ? "−" : ""}${duration(Math.abs(whole))}`;
}
