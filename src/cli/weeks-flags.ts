import type { Command } from "commander";
import { z } from "zod";
import { addHistoryFlags, dateFlag, type HistoryFlags } from "./history-flags.js";
import { numberFlag } from "./number-flag.js";
import { addTermsFlags, type TermsFlags } from "./terms-flags.js";

const MOST_WEEKS = 52;

export interface WeeksFlags extends HistoryFlags, TermsFlags {
  weeks?: number;
  date?: string;
}

export function addWeeksFlags(command: Command): Command {
  return addTermsFlags(addHistoryFlags(command))
    .optionsGroup("The weeks ahead:")
    .option(
      "--weeks <n>",
      "play this many weeks of --sites, beside fixed rounds and a rule of thumb",
      numberFlag(z.int().min(1).max(MOST_WEEKS)),
    )
    .option("--date <date>", "their first day; default the day after the history's last", dateFlag)
    .optionsGroup("Options:");
}
