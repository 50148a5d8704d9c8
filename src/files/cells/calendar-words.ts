import { folded } from "./text.js";

const LANGUAGES = ["en", "de", "de-AT", "fr", "es", "it", "nl", "pt", "pl", "cs", "sv", "da", "nb", "fi"];

let months: Map<string, number> | undefined;
let weekdays: Map<string, number> | undefined;

/** January is 1. */
export function monthNamed(word: string): number | undefined {
  months ??= namesOf("month", 12, (index) => Date.UTC(2001, index, 15), [3]).set("mrz", 3);
  return months.get(word);
}

/** Monday is 1. "Do" is a German Thursday and a Spanish Sunday: the earlier language has it. */
export function weekdayNamed(word: string): number | undefined {
  weekdays ??= namesOf("weekday", 7, (index) => Date.UTC(2001, 0, 1 + index), [2, 3]);
  return weekdays.get(word);
}

/** The names that the runtime's own locale data gives, in full, as abbreviated, and cut to each of `lengths`. */
function namesOf(
  part: "month" | "weekday",
  count: number,
  timeOf: (index: number) => number,
  lengths: number[],
): Map<string, number> {
  const numberOf = new Map<string, number>();
  for (const language of LANGUAGES) {
    const names = (["long", "short"] as const).flatMap((width) => {
      const format = new Intl.DateTimeFormat(language, { [part]: width, day: "numeric", timeZone: "UTC" });
      return Array.from({ length: count }, (_, index) => {
        const name = format.formatToParts(timeOf(index)).find(({ type }) => type === part)?.value ?? "";
        return { word: folded(name).replace(/(-feira|\.)$/, ""), number: index + 1 };
      });
    });
    const cut = lengths.flatMap((length) => names.map(({ word, number }) => ({ word: word.slice(0, length), number })));
    const all = [...names, ...cut].filter(({ word }) => /^[a-z]{2}/.test(word));
    for (const { word, number } of all) {
      const isDistinct = all.every((other) => other.word !== word || other.number === number);
      if (isDistinct && !numberOf.has(word)) numberOf.set(word, number);
    }
  }
  return numberOf;
}
