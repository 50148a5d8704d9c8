import { readFile } from "node:fs/promises";
import type { FrameLocator, Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, POLL } from "../../support/browser.js";
import { depotWith, fill, phoneOnRun, press, readyPlan, sees, seesHeading, tabTo } from "../../support/page-actions.js";

const BINS = { Alder: { demand: 25 }, Birch: { demand: { samples: [10, 40] } }, Cedar: { demand: 25 } };
const goal = { kind: "collect", quota: 50 };

async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
}

/** A square of sites that hold 1, 2, 3 and so on. */
function grid(side: number) {
  const row = (site: number) =>
    `s${site},Site ${site},${50 + Math.floor(site / side) / 999},${8 + (site % side) / 999}`;
  const rows = Array.from({ length: side * side }, (_, site) => `${row(site)},${site + 1}`);
  return ["id,name,lat,lon,demand", ...rows].join("\n");
}

describeInBrowser("the dispatcher's page", (stage) => {
  test("the sign-in link lands on its plan, told in the depot's time, and leaves no key in the address", async () => {
    await depotWith(stage(), "welcome", { Alder: { demand: 50, stopSeconds: 1800 } });
    const plan = await readyPlan(stage(), { depotId: "welcome", goal, date: "2040-07-02", startTime: "07:30" });
    const page = await stage().open(`/#key=${stage().adminKey}&plan=${plan}`);
    // 1,112 m each way, times 1.3, at 20 km/h, is 9 minutes. The stop is 30 more.
    await sees(page, "9 days in 10 you are back by 08:09");
    expect(page.url()).toBe(`${stage().origin}/#/depots/welcome/plans/${plan}`);

    await press(page, "Export");
    expect(await downloaded(page, "GPX")).toEqual({
      name: expect.stringMatching(/\.gpx$/),
      text: expect.stringContaining("Alder"),
    });
    await press(page, "Print");
    await expect.poll(() => page.frameLocator("iframe").locator("body").textContent(), POLL).toContain("Alder");

    await press(page, "Sign out");
    await page.reload();
    await seesHeading(page, "Sign in");
    await expectAccessible(page);
  });

  test("a site is added, given hours and skills, moved on the map, and deleted", async () => {
    await depotWith(stage(), "editing", BINS);
    const stored = () => stage().api.get(`/v1/depots/editing/sites/${encodeURIComponent("a/b?c")}`);
    const page = await stage().signIn("/depots/editing/sites");
    await press(page, "Add a site");
    await fill(page, { Name: "Dock", Id: "1", Latitude: 50.02, Longitude: 8.005, "Usual amount (kg)": 30 });
    await fill(page, { "Skills needed": "lift, key" });
    await page.getByLabel("Must visit").check();
    await page.getByLabel("Open only at certain hours").check();
    await fill(page, { "Fri to": "12:30" });
    await press(page, "Save site");
    await sees(page, 'Another site has the id "1"');
    await expectAccessible(page);
    await fill(page, { Id: "a/b?c" });
    await press(page, "Save site");
    await sees(page, "Open: Mon to Thu 09:00–17:00; Fri 09:00–12:30");
    await sees(page, "From your guess");
    expect(await stored()).toMatchObject({ required: true, skills: ["lift", "key"], lon: 8.005 });

    await press(page, "Edit or move");
    await page.getByRole("group", { name: "Map of the sites" }).click({ position: { x: 100, y: 400 } });
    await press(page, "Save site");
    await seesHeading(page, "Dock");
    expect((await stored()).lon).toBeLessThan(8);
    expect(await stored()).toMatchObject({ estimates: { demand: { expected: 30 } }, required: true });

    await press(page, "Edit or move");
    await press(page, "Delete site");
    await press(page, "Delete site");
    await sees(page, "3 sites");
  });

  test("a site shows its history and what was learned from it, on a phone too", async () => {
    await depotWith(stage(), "learned", { Alder: {} });
    const observations = [12, 18, 15].map((value, day) => ({ siteId: "0", date: `2024-05-1${day}`, value }));
    await stage().api.post("/v1/depots/learned/observations", { observations });
    const page = await stage().signIn("/depots/learned/sites/0", PHONE);
    await sees(page, "Learned from 3 past visits");
    await page.getByText("As a list").click();
    expect(await page.getByRole("row").nth(1).innerText()).toMatch(/Sun 12 May 2024\s+15 kg/);
    await expectAccessible(page);
  });

  test("10,000 sites make a small document, and any of them can be found and picked on the map", async () => {
    await depotWith(stage(), "large", {});
    await stage().api.post("/v1/depots/large/imports/sites", grid(100));
    const page = await stage().signIn("/depots/large/sites");
    await sees(page, "1 to 50 of 10,000 sites");
    expect(await page.locator("*").count()).toBeLessThan(500);
    await expectAccessible(page);

    // Site 5050 lies in the middle of the square, and so of the map. Alone, it is the nearest by far.
    await fill(page, { "Find a site": "s5050" });
    await expect.poll(() => page.getByRole("listitem").count(), POLL).toBe(1);
    const map = page.getByRole("group", { name: "Map of the sites" });
    const { width, height } = (await map.boundingBox())!;
    await map.click({ position: { x: width / 2, y: height / 2 + 12 } });
    await seesHeading(page, "Site 5050");
  });

  test("a plan's progress shows while it is made, and it can be cancelled", async () => {
    await depotWith(stage(), "patient", {});
    await stage().api.post("/v1/depots/patient/imports/sites", grid(8));
    const page = await stage().signIn();
    const request = { depotId: "patient", goal: { kind: "collect", quota: 900 }, timeLimitSeconds: 100 };
    const { id } = await stage().api.post("/v1/plans", request);
    await page.goto(`${stage().origin}/#/plans/${id}`);
    await seesHeading(page, "Finding the best order of stops");
    await sees(page, /^[1-9]\d?%$/);
    await press(page, "Cancel the plan");
    await sees(page, "This plan was cancelled");
    expect((await stage().api.get(`/v1/plans/${id}`)).status).toBe("cancelled");
  });

  test("a schedule is set up, run now and paused", async () => {
    await depotWith(stage(), "nightly", BINS);
    const page = await stage().signIn("/depots/nightly/schedules");
    await press(page, "New schedule");
    await fill(page, { "Quota (kg)": 50, "Plan at": "23:15" });
    await page.getByLabel("Wed").uncheck();
    await expectAccessible(page);
    await press(page, "Save schedule");
    await press(page, "Plan now");
    await page.getByRole("cell", { name: "Ready" }).waitFor();
    await press(page, "Pause");
    await sees(page, "Paused");
    await expectAccessible(page);
    expect((await stage().api.get("/v1/schedules?depotId=nightly")).items).toMatchObject([
      { time: "23:15", weekdays: ["mon", "tue", "thu", "fri"], paused: true, request: { goal } },
    ]);
  });

  test("a plan is made, started and driven with the keyboard alone", async () => {
    await depotWith(stage(), "keyboard", BINS);
    const page = await stage().signIn("/depots/keyboard/today");
    const enter = (control: Locator) => tabTo(control).then(() => control.page().keyboard.press("Enter"));
    await enter(page.getByRole("link", { name: "Plan today" }));
    await tabTo(page.getByLabel("Quota (kg)"));
    await page.keyboard.type("25\n");
    await enter(page.getByRole("button", { name: "Start run" }));
    const phone = await stage().open(await page.getByLabel("Driver's link").inputValue());
    await page.keyboard.press("Escape");
    await tabTo(phone.getByLabel("How much did you collect?"));
    await phone.keyboard.type("25\n");
    await seesHeading(phone, "Head back");
    await sees(page, "25 of 25 kg");
  });

  test("names that look like markup stay text on every screen, on the map and in print", async () => {
    const markup = (name: string) => `<xmp>${name}"'&amp;`;
    const [depot, unit, site, tag, crew] = ["depot", "unit", "site", "tag", "crew"].map(markup);
    await stage().api.put("/v1/depots/markup", { name: depot, unit, lat: 50, lon: 8, crews: [{ id: crew }] });
    await stage().api.put("/v1/depots/markup/sites/0", { name: site, tags: [tag], lat: 50, lon: 8, demand: 50 });
    const { run, phone } = await phoneOnRun(stage(), { depotId: "markup", goal });
    async function expectText(view: Page | FrameLocator, ...names: string[]) {
      for (const name of names) await expect.poll(() => view.locator("body").textContent(), POLL).toContain(name);
      expect(await view.locator("xmp").count()).toBe(0);
    }
    await expectText(phone, depot, unit, site);

    const page = await stage().signIn("/depots/markup/sites/0");
    await expectText(page, depot, unit, site, tag);
    const map = page.getByRole("group", { name: "Map of the sites" });
    const { width, height } = (await map.boundingBox())!;
    await map.hover({ position: { x: width / 2, y: height / 2 + 12 } });
    await sees(page, `${site}: about 50 ${unit}`);
    await page.goto(`${stage().origin}/#/depots/markup/runs/${run.id}`);
    await expectText(page, `${crew}: 0`, site);
    await press(page, "Its plan");
    await sees(page, "This plan has a run already");
    await expectText(page, site);
    await press(page, "Print");
    await expectText(page.frameLocator("iframe"), site);
  });
});
