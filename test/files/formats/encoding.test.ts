import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

const fileOf = (name, encoding, addBOM = false) =>
  iconv.encode(`name;lat;lon\r\n${name};52,1;5,1\r\n`, encoding, { addBOM });

test.each([
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16le", false],
  ["utf-16be", true],
  ["utf-32le", true],
])("%s is read with no warning of its own (byte-order mark: %s)", async (encoding, addBOM) => {
  const { sites, reading } = await sitesIn(fileOf("Łódź 駅 🚲", encoding, addBOM));
  expect([sites[0].name, reading.choices.encoding]).toEqual(["Łódź 駅 🚲", encoding]);
  expect(reading.warnings.join()).not.toContain("--encoding");
});

test.each([
  ["windows-1252", "Große Straße – Café Müller, l’église"],
  ["windows-1250", "Plac Piłsudskiego, Łąkowa, Świętokrzyska"],
  ["windows-1251", "Площадь Революции, улица Большая Никитская, проспект Мира"],
  ["cp850", "Mühle am Südbahnhof, Bäckerei"],
  ["macintosh", "Mühle am Südbahnhof, Bäckerei"],
])("%s is told from the bytes, and a warning shows a word as it was read", async (encoding, name) => {
  const { sites, reading } = await sitesIn(fileOf(name, encoding));
  expect(sites[0].name).toBe(name);
  expect(reading.warnings[0]).toMatch(/^The file is not UTF-8.*gives ".+".*--encoding NAME/);
});

test("the encoding that the user gives is used, but not on a file that is plainly UTF-8", async () => {
  const options = { encoding: "iso-8859-7" };
  expect((await sitesIn(fileOf("Ωά", "iso-8859-7"), options)).sites[0].name).toBe("Ωά");
  expect((await sitesIn(fileOf("Ωά", "utf-8"), options)).sites[0].name).toBe("Ωά");
});

test("an encoding that does not exist is refused", async () => {
  expect((await refusalOf(sitesIn("lat,lon\n52,5", { encoding: "klingon" }))).message).toContain(
    "not a known encoding",
  );
});

test("one stray byte, far down a UTF-8 file, spoils no other name", async () => {
  const file = Buffer.concat([
    Buffer.from(`name,lat,lon\n${"Müller,52.1,5.1\n".repeat(2000)}`),
    Buffer.from("Café,52.1,5.1\n", "latin1"),
  ]);
  expect(new Set((await sitesIn(file)).sites.map(({ name }) => name))).toEqual(new Set(["Müller", "Café"]));
});

test("a site that is unknown in a guessed encoding casts doubt on the guess", async () => {
  const file = Buffer.from("site,date,kg\nMühle,2025-03-01,5\n", "latin1");
  expect((await refusalOf(historyIn(file))).message).toContain("If the file is not in windows-1252, give --encoding");
});
