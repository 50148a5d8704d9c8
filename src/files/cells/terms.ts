import { TERMS_LIMITS, type Priority } from "../../model/terms.js";
import type { Cell } from "../formats/sheet.js";
import { BadCell, quoted } from "./bad-cell.js";
import { plain } from "./numbers.js";
import { folded, wordsIn } from "./text.js";

/** A month is counted as 30 days, so that a monthly contract is kept in most of them. */
const PERIODS: [days: number, unit: RegExp, adverb: RegExp][] = [
  [1, /^(d|days?|tage?n?|jours?|dias?|giorni|dagen|dni)$/, /^(daily|taglich|quotidien|diari[oa]|dagelijks)$/],
  [7, /^(w|wks?|weeks?|wochen?|semaines?|semanas?|weken)$/, /^(weekly|wochentlich|hebdomadaire|semanal|wekelijks)$/],
  [14, /^fortnights?$/, /^(fortnightly|zweiwochentlich|14-tagig|quincenal|tweewekelijks)$/],
  [30, /^(months?|monate?n?|mois|mes(es)?|maanden)$/, /^(monthly|monatlich|mensuel|mensual|maandelijks)$/],
];

const PRIORITY_WORDS: [Priority, RegExp][] = [
  ["urgent", /^(p?1|urgente?|critical|emergency|highest|very high|dringend|pilny)$/],
  ["high", /^(p?2|high|hoch|haute|alta|hoog|wysoki)$/],
  ["normal", /^(p?3|normale?|normalny|normaal|medium|standard|routine|mittel|moyenne|media)$/],
  ["low", /^(p?[45]|low|lowest|niedrig|basse|baja|bassa|baixa|laag|niski)$/],
];

/** The days in the unit that a column's name states, as in "every (weeks)". */
export function periodStatedBy(header: string): number | undefined {
  return wordsIn(header).map(daysInUnit).findLast(Boolean);
}

/** The days between two visits: "14", "2 weeks", "every 10 days" or "weekly". */
export function intervalIn(cell: Cell, header: string): number {
  if (/\b(per|pro|par|por|a)\b|\//i.test(header.replaceAll("_", " "))) {
    throw new BadCell(`${quoted(cell)} counts visits, and not the days between them`);
  }
  const text = folded(plain(cell)).replace(/^(every|alle|tous les|toutes les|cada|ogni|elke) /, "");
  const [, count = "1", word] = (/^(\d+(?:[.,]0+)?)? ?([a-z]+)?$/.exec(text) ?? []) as (string | undefined)[];
  const unit = word === undefined ? /^\d+([.,]0+)?$/.test(text) && (periodStatedBy(header) ?? 1) : daysInUnit(word);
  const days = PERIODS.find(([, , adverb]) => adverb.test(text))?.[0] ?? (unit ? parseInt(count) * unit : 0);
  if (days >= 1 && days <= TERMS_LIMITS.visitEveryDays) return days;
  throw new BadCell(`${quoted(cell)} is not a number of days from 1 to ${TERMS_LIMITS.visitEveryDays}`);
}

/** A word, or a rank from 1 for the most urgent to 5. */
export function priorityIn(cell: Cell): Priority {
  const text = folded(plain(cell)).replace(/[.,]0+$/, "");
  const priority = PRIORITY_WORDS.find(([, words]) => words.test(text))?.[0];
  if (priority === undefined) throw new BadCell(`${quoted(cell)} is not a priority: write low, normal, high or urgent`);
  return priority;
}

function daysInUnit(word: string): number | undefined {
  return PERIODS.find(([, unit]) => unit.test(word))?.[0];
}
