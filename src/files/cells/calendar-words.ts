import { folded } from "./text.js";

const LANGUAGES = ["en", "de", "de-AT", "fr", "es", "it", "nl", "pt", "pl", "cs", "sv", "da", "nb", "fi"];

type Names = Map<string, number>;

let months: Names[] | undefined;
let weekdays: Names[] | undefined;

/** January is 1. */
export function monthNamed(word: string): number | undefined {
  months ??= LANGUAGES.map((language) => namesOf(language, "month").set("mrz", 3));
  return months.find((names) => names.has(word))?.get(word);
}

/** Monday is 1. The languages are kept apart, since "Do" is a German Thursday and a Spanish Sunday. */
export function weekdaysByLanguage(): Names[] {
  return (weekdays ??= LANGUAGES.map((language) => namesOf(language, "weekday")));
}

export function isWeekday(word: string): boolean {
  return weekdaysByLanguage().some((names) => names.has(word));
}

/** The names that the runtime's own locale data gives: in full, as abbreviated, and cut short where that tells them. */
function namesOf(language: string, part: "month" | "weekday"): Names {
  // 1 January 2001 was a Monday.
  const timeOf = (index: number): number =>
    part === "month" ? Date.UTC(2001, index, 15) : Date.UTC(2001, 0, 1 + index);
  const names = (["long", "short"] as const).flatMap((width) => {
    const format = new Intl.DateTimeFormat(language, { [part]: width, day: "numeric", timeZone: "UTC" });
    return Array.from({ length: part === "month" ? 12 : 7 }, (_, index) => {
      const name = format.formatToParts(timeOf(index)).find(({ type }) => type === part)?.value ?? "";
      return { word: folded(name).replace(/(-feira|\.)$/, ""), number: index + 1 };
    });
  });
  const lengths = part === "month" ? [3, 4] : [2, 3, 4, 5];
  const cut = lengths.flatMap((length) => names.map(({ word, number }) => ({ word: word.slice(0, length), number })));
  const all = [...names, ...cut].filter(({ word }) => /^[a-z]{2}/.test(word));
  const distinct = all.filter(({ word, number }) =>
    all.every((other) => other.word !== word || other.number === number),
  );
  return new Map(distinct.map(({ word, number }) => [word, number]));
}
