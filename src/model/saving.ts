import type { Plan } from "./plan.js";

/** A smaller share of the day, or of the quota, is within the noise of any forecast. */
const NOTABLE = 0.005;

/** What a plan gains over the plan from means. Each is below 0 for a loss, and 0 where it is not notable. */
export interface Gains {
  /** With the prices of what each plan leaves, where there are any. */
  seconds: number;
  share: number;
  /** Toward the quota. */
  amount: number;
  /** A plan that runs out of time for some is the quicker for it. */
  requiredStops: number;
}

type Measure = "seconds" | "share" | "amount";

/** Undefined for a plan with no stops, which saves nothing by staying home. */
export function gainsOf({ saving, forecast, tours }: Plan, quota: number): Gains | undefined {
  if (!saving || tours.every(({ stops }) => stops.length === 0)) return undefined;
  const theirs = saving.meansPlanSeconds + (saving.meansPlanPriceSeconds ?? 0);
  const ours = forecast.expectedSeconds + (forecast.expectedPriceSeconds ?? 0);
  const share = (theirs - ours) / (theirs || ours || 1);
  const amount = saving.meansPlanShortfall - forecast.expectedShortfall;
  return {
    ...(Math.abs(share) < NOTABLE ? { seconds: 0, share: 0 } : { seconds: theirs - ours, share }),
    amount: Math.abs(amount) > NOTABLE * quota ? amount : 0,
    requiredStops: Math.round(saving.requiredStops ?? 0),
  };
}

/** "saves 12 min (4%) but brings in 3 kg less", or "comes out even". */
export function gainsInWords(gains: Gains, words: Record<Measure, (size: number) => string>): string {
  const { seconds, share, amount, requiredStops } = gains;
  const time = `${words.seconds(Math.abs(seconds))} (${words.share(Math.abs(share))})`;
  const stops = `required stop${Math.abs(requiredStops) === 1 ? "" : "s"}`;
  const parts = [
    { gain: seconds, said: `${seconds > 0 ? "saves" : "loses"} ${time}` },
    { gain: amount, said: `brings in ${words.amount(Math.abs(amount))} ${amount > 0 ? "more" : "less"}` },
    { gain: requiredStops, said: `makes ${Math.abs(requiredStops)} ${requiredStops > 0 ? "more" : "fewer"} ${stops}` },
  ].filter(({ gain }) => gain !== 0);
  const joined = parts.map(({ gain, said }, at) =>
    at === 0 ? said : `${gain * parts[at - 1].gain < 0 ? "but" : "and"} ${said}`,
  );
  return joined.join(" ") || "comes out even";
}
