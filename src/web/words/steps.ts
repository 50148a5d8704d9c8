import { en, type DriveMessages } from "../../messages/drive/en.js";
import type { Goal } from "../../model/goal.js";
import type { Report } from "../../model/report.js";
import { amount } from "./amounts.js";
import { duration } from "./times.js";

/** The dispatcher reads the words that the driver does. */
export const FINISH_REASONS = en.finish.reasons;

interface ReportWords {
  said: DriveMessages["said"];
  amount: typeof amount;
}

/** What a report says, without its site: "40 kg", "Done in 25 min". */
export function reportInWords(
  { kind, value, atLeast }: Report,
  goal: Goal,
  unit?: string | null,
  words: ReportWords = { said: en.said, amount },
): string {
  const { said } = words;
  if (kind === "served") return value === undefined ? said.done : said.doneIn(duration(value));
  if (kind !== "visited") return said[kind];
  if (goal.kind === "complete") return said.estimate(duration(value ?? 0));
  if (atLeast) return said.moreLeft(words.amount(value ?? 0, unit));
  return value ? words.amount(value, unit) : said.nothing;
}
