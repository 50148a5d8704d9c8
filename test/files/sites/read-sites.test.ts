import { describe, expect, test } from "vitest";
import { templateText } from "../../../src/files/templates.js";
import { PROBLEM_LIMITS } from "../../../src/model/limits.js";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

const idsIn = async (file) => (await sitesIn(file)).sites.map(({ id }) => id);
const withColumns = (header, ...rows) => `lat;lon;${header}\n${rows.map((row) => `52.1;5.1;${row}\n`).join("")}`;
const siteWith = async (header, cells, options = {}) => (await sitesIn(withColumns(header, cells), options)).sites[0];

describe("ids", () => {
  test("with no id column, equal rows are two sites, and ids hold when rows are sorted or added", async () => {
    const [mill, twin, quay] = await idsIn(withColumns("name", "Mill", "Mill", "Quay"));
    expect(new Set([mill, twin, quay]).size).toBe(3);
    expect((await idsIn(withColumns("name", "Dock", "Quay", "Mill", "Mill"))).slice(1)).toEqual([quay, mill, twin]);
  });

  test("an id that is repeated or missing is refused with its rows", async () => {
    expect((await refusalOf(sitesIn(withColumns("id", "a", "a", "")))).issues).toMatchObject([
      { row: 3, message: expect.stringMatching(/also the id in row 2.*--column id=none/) },
      { row: 4, message: expect.stringContaining("is empty") },
    ]);
  });

  test.each([
    ["house numbers", withColumns("Nr", "1", "1", "2", "")],
    ["an id column that was left empty", withColumns("id", "", "", "", "")],
  ])("%s: ids are made", async (_, file) => {
    const { sites, reading } = await sitesIn(file);
    expect([new Set(sites.map(({ id }) => id)).size, reading.columns.id]).toEqual([4, undefined]);
  });

  test("of two id columns one is taken, and a warning offers the other", async () => {
    const { sites, reading } = await sitesIn(withColumns("FID;OBJECTID", "f1;7"));
    expect([sites[0].id, reading.warnings]).toEqual(["f1", [expect.stringContaining("--column id=OBJECTID")]]);
  });
});

describe("details", () => {
  test("skills, tags, must-visit marks, stop times and guesses are read", async () => {
    const site = await siteWith(
      "Fähigkeiten;tags;Pflicht;Haltezeit (Min.);erwartet;min;max",
      "crane, key;a|b|a;ja;2,5;40;0;90",
    );
    expect(site).toMatchObject({
      skills: ["crane", "key"],
      tags: ["a", "b"],
      required: true,
      stopSeconds: 150,
      expected: 40,
      min: 0,
      max: 90,
    });
  });

  test("guesses that are named as times are times", async () => {
    expect(await sitesIn(withColumns("min duration (min);max duration (h)", "5;1"))).toMatchObject({
      measure: "serviceSeconds",
      sites: [{ min: 300, max: 3600 }],
    });
  });

  test("a service time in a file for collecting is pointed out, since it will not count", async () => {
    const { reading } = await sitesIn(withColumns("id;service time (min)", "a;5"), {}, { measure: "demand" });
    expect(reading.warnings).toEqual([expect.stringContaining("--column 'stopTime=service time (min)'")]);
  });

  test.each([
    ["required", "maybe", "is neither yes nor no"],
    ["min;max", "9;1", "must have min ≤ expected ≤ max"],
    ["stop time", "5", "have no unit"],
    ["opening hours", "9-5", "may be morning or afternoon"],
  ])("under %s, %s is refused", async (header, cells, cause) => {
    expect((await refusalOf(siteWith(header, cells))).message).toContain(cause);
  });
});

describe("opening hours", () => {
  const MORNING = [{ from: "08:00", to: "12:00" }];

  test.each([
    ["Monday;Tuesday;Wednesday;Sunday", "8-12;closed;;08:00-12:00"],
    ["ma;di;wo;do;zo", "8-12;;;;8-12"],
    ["lu;ma;mi;sa;do", "8-12;;;;8-12"],
    ["horaires_lundi;horaires_mardi;horaires_dimanche", "8h-12h;fermé;8h-12h"],
    ["mon_open;mon_close;tue_open;tue_close;sun_open;sun_close", "8:00;12:00;closed;closed;8;12"],
  ])("are read by weekday under %s", async (header, cells) => {
    expect((await siteWith(header, cells)).openingHours).toEqual({ mon: MORNING, sun: MORNING });
  });

  test.each(["opens;closes", "Open;Close"])("under %s hold for every day", async (header) => {
    expect(Object.values((await siteWith(header, "8:00:00;12:00")).openingHours!)).toEqual(Array(7).fill(MORNING));
  });

  test("are read from a column that the user names for one day", async () => {
    expect((await siteWith("Market", "8-12", { columns: { sat: "Market" } })).openingHours).toEqual({ sat: MORNING });
  });

  test("that are all empty mean always open", async () => {
    const { sites } = await sitesIn(withColumns("Mo;Tu;We", "8-12;;", ";;"));
    expect(sites.map(({ openingHours }) => openingHours)).toEqual([{ mon: MORNING }, undefined]);
  });

  test("are not made of ticks for collection days", async () => {
    const { sites, reading } = await sitesIn(withColumns("id;Mo;Di;Mi", "a;x;;x"));
    expect([sites[0].openingHours, reading.warnings]).toEqual([
      undefined,
      [expect.stringContaining("hold no opening hours")],
    ]);
  });
});

test("the templates are read as they stand, with nothing assumed or left out", async () => {
  const { sites, reading } = await sitesIn(templateText("sites"));
  const history = await historyIn(templateText("history"), {}, { sites });
  const jobs = await historyIn(templateText("jobs"), {}, { sites, measure: "serviceSeconds" });
  for (const { warnings, columns, headers } of [reading, history.reading, jobs.reading]) {
    expect([warnings, Object.values(columns).sort()]).toEqual([[], headers.toSorted()]);
  }
});

test("more sites than a depot may have are refused", async () => {
  const file = `lat,lon\n${"52,5\n".repeat(PROBLEM_LIMITS.sites + 1)}`;
  expect((await refusalOf(sitesIn(file))).message).toContain("more than 20,000 sites");
});
