import type { Correction } from "../../../../store/corrections/correction.js";
import type { StoredObservation } from "../../../../store/observations/observation.js";
import { amount } from "../../../words/amounts.js";
import { dayInWords } from "../../../words/times.js";
import type { MeasureWords } from "../measures.js";

const TELLERS: Partial<Record<string, string>> = { file: "File", run: "Driver", api: "Program" };

/** "26.78 kg", "At least 40 kg", "Shut". */
export function foundInWords({ value, atLeast, reading, percent }: StoredObservation, words: MeasureWords): string {
  if (value === undefined) return "Shut";
  const figure = percent ? `${amount(value)}%` : words.exact(value);
  return (atLeast ? "At least " : "") + figure + (reading ? ", not emptied" : "");
}

export function tellerInWords({ source }: StoredObservation): string {
  return TELLERS[source.split(":", 1)[0]] ?? "";
}

/** "Changed 1,200 kg on Mon 1 Mar to 120 kg". */
export function correctionInWords({ original, before, after }: Correction, words: MeasureWords): string {
  const dated = (seen: StoredObservation): string => `${foundInWords(seen, words)} on ${dayInWords(seen.date)}`;
  if (!before || !after) return `${after ? "Put back" : "Removed"} ${dated(before ?? after ?? original)}`;
  return `Changed ${dated(before)} to ${before.date === after.date ? foundInWords(after, words) : dated(after)}`;
}
