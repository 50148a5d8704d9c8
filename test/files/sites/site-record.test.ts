import { describe, expect, test } from "vitest";
import { csvOf } from "../../../src/files/exports/csv.js";
import { refusalOf, sitesIn, TODAY } from "../../support/read-files.js";

/** One site with these columns. Several rows are set apart by a bar. */
async function read(columns: string, cells: string, options = {}, context = {}) {
  const rows = cells.split("|").map((row, index) => `s${index};52.1;5.1;${row}`);
  const { sites, reading } = await sitesIn([`id;lat;lon;${columns}`, ...rows].join("\n"), options, context);
  return { site: sites[0], sites, ...reading };
}

describe("the record", () => {
  test.each([
    ["DIRECCION_COMPLETA", "Calle Uno 1", "Calle Uno 1", "Calle Uno 1"],
    ["Straße;Hausnummer;PLZ;Ort", "Mühlweg;3;4814;Aach", "Mühlweg", "Mühlweg 3, 4814 Aach"],
    ["name;Full address;Postcode;City", "Mill;1 York Rd, AB1 2CD;AB1 2CD;York", "Mill", "1 York Rd, AB1 2CD, York"],
    ["Description;Email address", "Mill;a@example.org", "Mill", undefined],
  ])("%s gives the name and the address", async (columns, cells, name, address) => {
    const { site } = await read(columns, cells);
    expect([site.name, site.address]).toEqual([name, address]);
  });

  test("notes keep their lines, a contact is joined, and every other column is an own field", async () => {
    const { site, unused } = await read(
      "Driver notes;Contact;Phone;Contract no;Ward",
      `"Gate 4711\nRing";Ann;'+43 1;007;`,
    );
    expect(site).toMatchObject({ notes: "Gate 4711\nRing", contact: "Ann, +43 1" });
    expect([site.fields, unused]).toEqual([{ "Contract no": "007" }, ["Contract no", "Ward"]]);
    expect((await read("Ward", "East", { otherColumns: "ignore" })).site.fields).toBeUndefined();
  });

  test.each(["notes", "description"])("%s past the limit are cut, with a warning", async (column) => {
    const { site, warnings } = await read(`name;${column}`, `Mill;${"a".repeat(2_001)}`);
    expect([site.notes, warnings]).toEqual(["a".repeat(2_000), [expect.stringContaining("cut to 2000")]]);
  });

  test.each(["n/a", "-", "none", "Gate 1\n- ring; -5 m"])(
    "%j comes back from an export as it was typed",
    async (text) => {
      const { sites } = await sitesIn(
        csvOf([
          ["id", "lat", "lon", "notes"],
          ["a", 52.1, 5.1, text],
        ]),
      );
      expect(sites[0].notes).toBe(text);
    },
  );

  test("a dash is a contact by itself, and none beside a number; a database's null is no text", async () => {
    expect((await read("contact;notes", "-;NULL")).site).toEqual({ id: "s0", lat: 52.1, lon: 5.1, contact: "-" });
    expect((await read("contact;phone", "-;555")).site.contact).toBe("555");
  });

  test("a site is switched off by its own columns, and by a column of another name only when it is chosen", async () => {
    const { sites } = await read("switched off;off from;off to", "yes;;|;2026-12-24;2027-01-02|no;;");
    expect(sites.map(({ switchedOff }) => switchedOff)).toEqual([
      true,
      { from: "2026-12-24", to: "2027-01-02" },
      undefined,
    ]);
    expect((await read("Active", "no")).site.switchedOff).toBeUndefined();
    expect((await read("Active", "no", { columns: { active: "Active" } })).site.switchedOff).toBe(true);
  });
});

describe("the terms", () => {
  test.each([
    ["Capacity (kg)", "300", { capacity: 300 }],
    ["Capacité de la station", "22", { capacity: 22 }],
    ["visit every n days", "14", { visitEveryDays: 14 }],
    ["visitEveryDays", "14", { visitEveryDays: 14 }],
    ["Every (weeks)", "3", { visitEveryDays: 21 }],
    ["Frequency", "fortnightly", { visitEveryDays: 14 }],
    ["Turnus", "alle 2 Wochen", { visitEveryDays: 14 }],
    ["Due by", "2026-11-03", { dueBy: "2026-11-03" }],
    ["Deadline", "30/11/2026", { dueBy: "2026-11-30" }],
    ["Priority", "High", { priority: "high" }],
    ["Prio", "P1", { priority: "urgent" }],
    ["Job type;tags", "Boiler, gas;north", { tags: ["Boiler, gas", "north"] }],
    ["One visit", "yes", { visitOnceFrom: TODAY }],
    ["One visit", "2026-12-01", { visitOnceFrom: "2026-12-01" }],
  ])("%s of %s is read", async (columns, cells, terms) => {
    const { site, warnings } = await read(columns, cells);
    expect([site, warnings]).toEqual([{ id: "s0", lat: 52.1, lon: 5.1, ...terms }, []]);
  });

  test.each([
    ["Frequency (per week)", "2", "counts visits"],
    ["Priority", "1|80", '"80" is not a priority'],
    ["Capacity", "large", "is not a number"],
    ["Due date", "912", "is not a date"],
  ])("%s of %s is left out, with a warning", async (columns, cells, why) => {
    const { site, warnings } = await read(columns, cells);
    expect([Object.keys(site).sort(), warnings]).toEqual([
      ["fields", "id", "lat", "lon"],
      [expect.stringContaining(why)],
    ]);
  });

  test("a capacity in litres is no limit on kilograms", async () => {
    const capacityIn = async (unit: string) => (await read("Capacity (litres)", "1100", {}, { unit })).site.capacity;
    expect([await capacityIn("kg"), await capacityIn("L")]).toEqual([undefined, 1100]);
  });

  test("a due date that may be either of two days is left out, or asked about if its column was chosen", async () => {
    const { sites, warnings } = await read("due date", "01/02/2027|03/04/2027");
    expect(sites.map(({ dueBy }) => dueBy)).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringContaining("--date-order dmy")]);
    const chosen = read("due", "01/02/2027", { columns: { dueBy: "due" } });
    expect((await refusalOf(chosen)).message).toContain("--date-order dmy");
  });

  test.each([
    ["frequency", "weekly|on call", "visitEveryDays", 7],
    ["capacity", "240|large", "capacity", 240],
    ["due", "2026-11-03|asap", "dueBy", "2026-11-03"],
    ["priority", "high|soon", "priority", "high"],
    ["one visit", "2026-12-01|perhaps", "visitOnceFrom", "2026-12-01"],
    ["switched off", "yes|perhaps", "switchedOff", true],
    ["off from;off to", "2027-01-01;|2027-02-01;2027-01-01", "switchedOff", { from: "2027-01-01" }],
    ["contact", `Ann|${"a".repeat(600)}`, "contact", "Ann"],
    ["start;end", "08:00;09:00|soon;09:00", "openingHours", expect.anything()],
  ])("a bad cell under %s is left out with a warning, and its site stays", async (columns, cells, key, value) => {
    const { sites, warnings } = await read(columns, cells);
    expect(sites.map((site) => site[key])).toEqual([value, undefined]);
    expect(warnings).toEqual([expect.stringMatching(/left out, the first in row 3, since .*Correct them, or give/)]);
  });

  test("a bad cell in a column that was chosen refuses the file", async () => {
    const chosen = read("size", "240|large", { columns: { capacity: "size" } });
    expect((await refusalOf(chosen)).message).toMatch(/^row 3, size: "large" is not a number/);
  });

  test("a capacity has no say in how amounts are read", async () => {
    const { sites } = await read("demand;capacity", ";240 l|1.234 kg;1,5");
    expect(sites.map(({ demand }) => demand)).toEqual([undefined, 1.234]);
  });

  test("a site that has asked for its one visit does not ask anew with each import", async () => {
    const known = [{ id: "s0", visitOnceFrom: "2026-01-05" }];
    expect((await read("one visit", "yes", {}, { known })).site.visitOnceFrom).toBe("2026-01-05");
  });
});

describe("a window", () => {
  const WINDOW = [{ from: "14:00", to: "15:00" }];

  test.each([
    "time window start;time window end",
    "tw_start;tw_end",
    "Earliest;Latest",
    "Zeitfenster von;Zeitfenster bis",
  ])("under %s holds on every day", async (columns) => {
    expect(Object.values((await read(columns, "14:00;15:00")).site.openingHours!)).toEqual(Array(7).fill(WINDOW));
  });

  test("beside a weekday holds on that day alone", async () => {
    expect((await read("DIA SEMANA;HORA INICIO;HORA FINAL", "Martes;14:00;15:00")).site.openingHours).toEqual({
      tue: WINDOW,
    });
  });

  test("is not made of house numbers", async () => {
    expect((await read("from;to", "10;18")).site.openingHours).toBeUndefined();
  });
});

describe("columns that are not used", () => {
  test.each([
    ["Appointment", "14:30", "hours"],
    ["Access times", "mornings", "hours"],
    ["Max vehicle height", "2.1", "a limit"],
    ["Active", "0", "a switch"],
    ["Leert Stadt", "nein", "a switch"],
  ])("%s of %s is warned of as %s", async (column, cell, what) => {
    expect((await read(column, cell)).warnings).toEqual([
      `Not used for planning, though it looks like ${what}: "${column}".`,
    ]);
  });

  test("are named with no warning if they look harmless, and by their number if they have no name", async () => {
    expect(await read("Ward", "East")).toMatchObject({ unused: ["Ward"], warnings: [] });
    const { sites, reading } = await sitesIn("id,lat,lon,\na,52.1,5.1,1010\nb,52.2,5.1,1020");
    expect([sites.length, reading.unused]).toEqual([2, ["column 4"]]);
  });
});
