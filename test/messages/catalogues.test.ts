import { describe, expect, test } from "vitest";
import { DRIVE_MESSAGES } from "../../src/messages/drive/catalogues.js";
import { languageAmong, LANGUAGES } from "../../src/messages/languages.js";
import { SHEET_MESSAGES } from "../../src/messages/sheet/catalogues.js";

const FILLERS = [71, 82, 93];

/** For each message, by its path, the fillers that show in it. */
function fillersIn(message: any, path = ""): [string, number[]][] {
  if (typeof message === "object")
    return Object.keys(message).flatMap((key) => fillersIn(message[key], `${path}.${key}`));
  const text = typeof message === "function" ? message(...FILLERS) : message;
  return [[path, FILLERS.filter((filler) => text.includes(filler))]];
}

describe.each(LANGUAGES.slice(1))("the catalogues in %s", (language) => {
  test("leave out no name, amount or time that the English ones show", () => {
    for (const catalogues of [DRIVE_MESSAGES, SHEET_MESSAGES]) {
      expect(Object.fromEntries(fillersIn(catalogues[language]))).toEqual(Object.fromEntries(fillersIn(catalogues.en)));
    }
  });

  test("quote the sheet's marks and columns by the words that are printed on it", () => {
    const { rule, van, job, marks, columns } = SHEET_MESSAGES[language];
    const quotes = [
      [rule.required, marks.mustVisit],
      [van.unlessRequired, marks.mustVisit],
      [rule.pays, columns.paysUpTo],
      [van.unload(""), columns.unloadBelow],
      [van.comeBack, marks.comeBack],
      [job.always, marks.always],
      [job.settle, columns.settle],
    ];
    for (const [sentence, word] of quotes) expect(sentence.toLowerCase()).toContain(word.toLowerCase());
  });
});

test("a count takes the form that its language asks for", () => {
  expect([1, 3, 5, 22].map(SHEET_MESSAGES.pl.jobs)).toEqual(["1 zlecenie", "3 zlecenia", "5 zleceń", "22 zlecenia"]);
  expect([1, 2].map(SHEET_MESSAGES.de.jobs)).toEqual(["1 Auftrag", "2 Aufträge"]);
});

test("a reader gets the first of their languages that has a catalogue, or else English", () => {
  expect(languageAmong(["tr-TR", "de-AT", "en"])).toBe("de");
  expect(languageAmong(["ja"])).toBe("en");
});
