import type { Command } from "commander";
import { z } from "zod";
import { backtest } from "../../backtest/backtest.js";
import { DEFAULT_DAYS } from "../../backtest/dates-to-replay.js";
import { InputError } from "../../model/input-error.js";
import { readHistoryFiles } from "../history-files.js";
import { addHistoryFlags, dateFlag, type HistoryFlags } from "../history-flags.js";
import { numberFlag } from "../number-flag.js";
import { addPlanFlags, planOptionsFrom, type PlanFlags } from "../plan-flags.js";
import { backtestView } from "../views/backtest-view.js";
import { printable } from "../views/table.js";

interface Flags extends PlanFlags, HistoryFlags {
  days?: number;
  to?: string;
  againstFleet?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  addPlanFlags(addHistoryFlags(command))
    .option("--days <n>", `how many recorded days to replay; default ${DEFAULT_DAYS}`, numberFlag(z.int().min(1)))
    .option("--to <date>", "the last day to replay; default the history's last", dateFlag)
    .option("--against-fleet", "the history lists the fleet's own visits: compare with those too")
    .option("--json", "print the result as JSON")
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const { fillsUp, againstFleet, days, to } = flags;
  if (flags.history === undefined)
    throw new InputError({ field: "--history", message: "is required: the days to replay" });
  const planOptions = planOptionsFrom(flags);
  const { draftOn, observations, warnings } = await readHistoryFiles(flags);
  warnings.forEach(warn);
  const report = backtest({
    draftOn,
    observations,
    fillsUp,
    againstFleet,
    days,
    to,
    planOptions,
    onDay: ({ date }, done, total) => console.error(`Replayed ${date} (${done} of ${total})`),
  });
  report.warnings.forEach(warn);
  report.warnings.unshift(...warnings);
  console.log(flags.json ? JSON.stringify(report, null, 2) : backtestView(report));
}

function warn(warning: string): void {
  console.error(`warning: ${printable(warning)}`);
}
