import { expect, test } from "vitest";
import { historyIn, refusalOf } from "../../support/read-files.js";

const read = (cells, options = {}, timeZone?) =>
  historyIn(`site;date;kg\n${cells.map((cell) => `a;${cell};5\n`).join("")}`, options, { timeZone });
const datesOf = async (...given: Parameters<typeof read>) =>
  (await read(...given)).observations.map(({ date }) => date);

test.each([
  "2025-03-14",
  "2025/3/14",
  "20250314",
  "14.03.2025",
  "14. 3. 2025",
  "14/03/25",
  "3/14/2025 11:30 PM",
  "14-Mar-25",
  "March 14th, 2025",
  "Fri, 14 Mar 2025 08:00:00 GMT",
  "14. März 2025",
  "vendredi 14 mars 2025",
  "14 de marzo de 2025",
  "14 maart 2025",
  "14 marca 2025",
  "Fr 14.03.2025",
  "2025年3月14日",
  "2025-03-14T23:30:00.000",
  "2025-03-14 23:30-05:00",
  "45730",
  "1741953600",
  "1741953600000",
])("%s is 14 March 2025", async (cell) => {
  expect(await datesOf([cell])).toEqual(["2025-03-14"]);
});

test("01/02/2025 is settled by another date, however far down it stands", async () => {
  const filler = Array(3000).fill("02/02/2025");
  expect((await datesOf(["01/02/2025", ...filler, "13/02/2025"]))[0]).toBe("2025-02-01");
  expect((await datesOf(["01/02/2025", ...filler, "02/13/2025"]))[0]).toBe("2025-01-02");
});

test("where nothing settles it, the option is asked for, and settles it", async () => {
  expect((await refusalOf(read(["01/02/2025"]))).message).toBe(
    'row 2: "01/02/2025" may be 2025-02-01 (day first) or 2025-01-02 (month first), and no other date shows which: give --date-order dmy or --date-order mdy',
  );
  expect(await datesOf(["01/02/2025"], { dateOrder: "mdy" })).toEqual(["2025-01-02"]);
  expect(await datesOf(["25/02/01"], { dateOrder: "ymd" })).toEqual(["2025-02-01"]);
});

test("with dots the day comes first, with a warning", async () => {
  const { lines, reading } = await read(["01.02.2025"]);
  expect([lines, reading.warnings]).toEqual([["a 2025-02-01 5"], [expect.stringContaining("--date-order mdy")]]);
});

test.each([
  [["01/02/2025", "13/02/2025", "02/13/2025"], "the file uses more than one order"],
  [["2025-02-30"], "is not a date"],
  [["14 March"], "is not a date"],
  [["0225-03-14"], "is not a date"],
  [[""], "is not a date"],
  [["2025-03-14 25:00"], "an hour that no day has"],
])("%j is refused", async (cells, cause) => {
  expect((await refusalOf(read(cells))).message).toContain(cause);
});

test("an instant falls on the depot's day, in winter and in summer", async () => {
  const cells = ["2025-01-10T04:30Z", "2025-07-10T04:30Z", "2025-07-10T00:00Z"];
  expect(await datesOf(cells, {}, "America/Toronto")).toEqual(["2025-01-09", "2025-07-10", "2025-07-09"]);
});

test.each(["2025-03-14T00:00:00.000Z", "2025/03/14 00:00:00+00", "1741910400000"])(
  "a file whose times are all midnight UTC, as %s, holds plain dates, also in America",
  async (cell) => expect(await datesOf([cell], {}, "America/Toronto")).toEqual(["2025-03-14"]),
);
