import { describe, expect, test } from "vitest";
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

  test("notes past the limit are refused, and a description is cut", async () => {
    const long = `Mill;${"a".repeat(2_001)}`;
    expect((await refusalOf(read("name;notes", long))).message).toMatch(/^row 2, notes: .*at most 2,?000/);
    expect((await read("name;description", long)).site.notes).toHaveLength(2_000);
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

  test("a due date that may be either of two days is asked about", async () => {
    expect((await refusalOf(read("due", "01/02/2027"))).message).toContain("--date-order dmy");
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
