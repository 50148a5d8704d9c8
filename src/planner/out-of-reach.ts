import { atMeans } from "./baselines/means.js";
import { settingOf, type Setting } from "./setting.js";

/**
 * The setting to search. Where no day can meet a quota, as when a huge one stands for "all that fits the shift", crews
 * drive every stop and only the means matter. The quota is then cut down too, or its shortfall would drown the seconds.
 */
export function toSearch(setting: Setting): Setting {
  const { rule, candidates, outcomes, dayLevel, quotas } = setting;
  const highest = (values: number[]): number => values[values.length - 1];
  const most = highest(dayLevel.values) * candidates.reduce((sum, site) => sum + highest(outcomes[site].values), 0);
  const beyond = 1.001 * most;
  if (rule !== "collect" || most === 0 || quotas.some(({ amount }) => amount <= beyond)) return setting;
  return settingOf({
    ...atMeans(setting),
    shifts: setting.instance.shifts.map((shift) => ({ ...shift, quota: beyond })),
  });
}
