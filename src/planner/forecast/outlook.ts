import type { Setting } from "../setting.js";
import type { Outlook, Timeline } from "../timeline.js";
import { JobRule } from "./job-rule.js";
import { RunningTotal } from "./running-total.js";

export function outlookOf(setting: Setting, timeline: Timeline): Outlook {
  if (setting.rule === "collect") return collectOutlook(setting, timeline);
  const rule = new JobRule(setting);
  return rule.outlook(timeline, rule.thresholds(timeline));
}

function collectOutlook({ outcomes, dayLevel }: Setting, { quota, visits }: Timeline): Outlook {
  let total = RunningTotal.empty(quota, dayLevel);
  const chanceShort = [total.chanceShort];
  for (const { site } of visits) {
    total = total.plus(outcomes[site]);
    chanceShort.push(Math.min(total.chanceShort, chanceShort[chanceShort.length - 1]));
  }
  return { chanceShort, jobSeconds: [], expectedShortfall: total.expectedShortfall };
}
