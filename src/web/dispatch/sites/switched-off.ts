import type { SwitchedOff } from "../../../model/site-record.js";
import { dayInWords } from "../../words/times.js";

/** "Off until Fri 12 Mar". Undefined for a site that is on, and will stay on. */
export function offInWords(switchedOff: SwitchedOff | undefined, today: string): string | undefined {
  if (!switchedOff) return undefined;
  const { from = today, to } = switchedOff === true ? {} : switchedOff;
  if (to !== undefined && to < today) return undefined;
  if (from <= today) return to ? `Off until ${dayInWords(to)}` : "Switched off";
  return `Off from ${dayInWords(from)}${to ? ` to ${dayInWords(to)}` : ""}`;
}
