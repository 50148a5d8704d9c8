import { Duration } from "luxon";
import { SHEET_MESSAGES } from "../../messages/sheet/catalogues.js";
import type { SheetMessages } from "../../messages/sheet/en.js";
import type { OpeningWindow } from "../../model/window.js";
import { clockAt, type PlannedDay } from "./planned-day.js";

/** The sheet's messages in its language, and figures as that language writes them. */
export interface SheetWords extends SheetMessages {
  number: (value: number) => string;
  /** With the day's unit. */
  amount: (value: number) => string;
  /** In whole percent, and never rounded to certain or to impossible. */
  percent: (chance: number) => string;
  /** As h:mm:ss, rounded down, so that the sheet and the rule agree on every job of whole seconds. */
  limit: (seconds: number | null | undefined) => string;
  clock: (seconds: number) => string;
}

export function sheetWords(day: PlannedDay): SheetWords {
  const { language = "en", unit } = day;
  const messages = SHEET_MESSAGES[language];
  const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 6 });
  const shares = new Intl.NumberFormat(language, { style: "percent" });
  return {
    ...messages,
    number: (value) => numbers.format(value),
    amount: (value) => [numbers.format(value), unit].filter(Boolean).join(" "),
    percent(chance) {
      if (chance > 0 && chance < 0.005) return `<${shares.format(0.01)}`;
      return chance >= 0.995 && chance < 1 - 1e-12 ? `>${shares.format(0.99)}` : shares.format(chance);
    },
    limit(seconds) {
      if (seconds === undefined) return "";
      if (seconds === null) return messages.any;
      return seconds < 0 ? messages.none : Duration.fromMillis(Math.floor(seconds) * 1000).toFormat("h:mm:ss");
    },
    clock: (seconds) => clockAt(day, seconds),
  };
}

/** "open 08:00–12:00, 13:00–17:00". */
export function hoursText({ marks, clock }: SheetWords, open: readonly OpeningWindow[]): string {
  return marks.open(open.map(({ fromSeconds, toSeconds }) => `${clock(fromSeconds)}–${clock(toSeconds)}`).join(", "));
}
