import type { Coverage } from "../../files/sites/imported-site.js";
import type { SwitchedOff } from "../../model/site-record.js";

/** A file changes only those parts of a site's switch that it has columns for. */
export function mergedSwitch(
  stored: SwitchedOff | undefined,
  given: SwitchedOff | undefined,
  has: Coverage["switch"],
): SwitchedOff | undefined {
  // A pause that the file cannot see may be over, and would then leave the site on.
  if (given === true && !has.from && !has.to) return true;
  const [before, now] = [stored, given].map((state) => (typeof state === "object" ? state : {}));
  const [from, to] = [(has.from ? now : before).from, (has.to ? now : before).to];
  // An end that would turn the stored pause inside out belongs to another.
  if (from && to && to < from) return now;
  if (from ?? to) return { ...(from && { from }), ...(to && { to }) };
  if (given === true) return true;
  const isForGood = !(before.from ?? before.to);
  return stored === false || (isForGood && !has.flag) ? stored : undefined;
}
