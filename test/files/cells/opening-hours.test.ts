import { expect, test } from "vitest";
import { weekIn } from "../../../src/files/cells/opening-hours.js";

/** The days that share their hours, with those hours. */
function summary(text: string) {
  const daysBy = new Map<string, string[]>();
  for (const [day, stretches] of Object.entries(weekIn(text))) {
    const hours = stretches.map(({ from, to }) => `${from}-${to}`).join();
    daysBy.set(hours, [...(daysBy.get(hours) ?? []), day]);
  }
  return [...daysBy].map(([hours, days]) => `${days.length === 7 ? "daily" : days.join()} ${hours}`).join("; ");
}

test.each([
  ["Mo-We 08:00-12:00, 13:00-17:00; Sa 9-12", "mon,tue,wed 08:00-12:00,13:00-17:00; sat 09:00-12:00"],
  ["24/7", "daily 00:00-24:00"],
  ["9am – 5:30pm", "daily 09:00-17:30"],
  ["Fri 22:00-02:00", "fri 22:00-02:00"],
  ["Sat-Mon 18:00-00:00", "sat,sun,mon 18:00-24:00"],
  ["Tues, Thurs: 8.00 to 12.00", "tue,thu 08:00-12:00"],
  ["Mo-We 08:00-17:00; Tu off; We 10:00-11:00", "mon 08:00-17:00; wed 10:00-11:00"],
  ["Mo-Tu 08:00-12:00, Tu 14:00-18:00", "mon 08:00-12:00; tue 08:00-12:00,14:00-18:00"],
  ["Sa,PH 08:00-12:00; PH off", "sat 08:00-12:00"],
  ["Di-Do 8-16 Uhr", "tue,wed,thu 08:00-16:00"],
  ["du lundi au mardi de 8h30 à 12h", "mon,tue 08:30-12:00"],
  ["closed", ""],
])("%s is read", (text, expected) => expect(summary(text)).toBe(expected));

test.each([
  ["Dutch", "ma-wo 9-17", "mon,tue,wed"],
  ["French", "ma-je 9-17", "tue,wed,thu"],
  ["French", "Lu-Di 9-17", "daily"],
  ["Spanish", "Lu-Do 9-17", "daily"],
  ["Spanish", "Sa-Do 9-17", "sat,sun"],
  ["German", "Di-Sa 9-17", "tue,wed,thu,fri,sat"],
])("the short days of one language are not read in another: %s %s", (_, text, days) => {
  expect(summary(text)).toBe(`${days} 09:00-17:00`);
});

test.each([
  ["Do 9-17", "different days in different languages"],
  ["9-5", "may be morning or afternoon"],
  ["1-5pm", "may be morning or afternoon"],
  ["Su off", "cannot be read"],
  ["Mo-Fr", "cannot be read"],
  ["08:00-25:00", "cannot be read"],
  ["Apr-Oct 08:00-18:00", "cannot be read"],
  ["sunrise-sunset", "cannot be read"],
])("%s is refused", (text, cause) => expect(() => weekIn(text)).toThrow(cause));

test.each([
  ["Mo 8-12, 1-5", "13:00-17:00"],
  ["Mo 9-12:30, 1:30-6pm", "13:30-18:00"],
  ["Mo 11-14, 6-10", "18:00-22:00"],
  ["Mo 8-12, 01:00-05:00", "01:00-05:00"],
])("the second stretch of %s is %s", (text, hours) => {
  const { from, to } = weekIn(text).mon![1];
  expect(`${from}-${to}`).toBe(hours);
});

test.each(["1-5", "Sa 2:30-6", "Mo 8-12; Tu 1-5"])("%s is not taken for the small hours", (text) => {
  expect(() => weekIn(text)).toThrow("may be morning or afternoon");
});
