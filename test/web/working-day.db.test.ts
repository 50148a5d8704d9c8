import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, type Stage } from "../support/browser.js";
import { collect, dropFile, estimate, fill, press, sees, seesHeading } from "../support/page-actions.js";

const HOSTILE = `<img src=x onerror="console.error('ran')">`;
const DAYS = ["2024-05-13", "2024-05-14", "2024-05-15", "2024-05-16"];

async function setUpDepot(stage: Stage, name: string) {
  const page = await stage.signIn("/new-depot");
  await fill(page, { Name: name, Latitude: 50, Longitude: 8, Unit: "kg", "Minutes at each stop": 0 });
  await page.getByLabel("Time zone").selectOption("Europe/Berlin");
  await press(page, "Create depot");
  await seesHeading(page, "No sites yet");
  await press(page, "Import sites");
  return page;
}

async function startRun(stage: Stage, page: Page) {
  await press(page, "Start run");
  await page.getByRole("img", { name: /QR code/ }).waitFor();
  await expectAccessible(page);
  const phone = await stage.open(await page.getByLabel("Driver's link").inputValue(), PHONE);
  await press(page, "Close");
  await page.getByRole("group", { name: "Map of the run" }).waitFor();
  return phone;
}

describeInBrowser("a working day, from an empty depot to the quota", (stage) => {
  test("a crew collects until the very stop that meets the quota", async () => {
    const page = await setUpDepot(stage(), "North yard");
    stage().excuse(/status of 422/);
    const names = ["Alder", HOSTILE, "Cedar", "Damson", "Elm"];
    const rows = names.map((name, index) => `s${index},"${name.replaceAll('"', '""')}",${50.01 + index / 100},8`);
    await dropFile(page, ["id,name,up,across", ...rows]);
    await page.getByRole("alert").waitFor();
    await page.getByLabel("Latitude", { exact: true }).selectOption("up");
    await page.getByLabel("Longitude", { exact: true }).selectOption("across");
    await sees(page, "5 sites.");
    await expectAccessible(page);
    expect((await stage().api.get("/v1/depots/north-yard/sites")).items).toEqual([]);
    await press(page, "Import");

    await press(page, "Import past visits");
    await dropFile(page, ["site,date,value", ...names.flatMap((_, site) => DAYS.map((day) => `s${site},${day},40`))]);
    await sees(page, /20 past visits to 5 sites, from Mon 13 May 2024 to Thu 16 May 2024/);
    await press(page, "Import");

    await press(page, "Make a plan");
    await fill(page, { "Quota (kg)": 100 });
    await expectAccessible(page);
    await press(page, "Make the plan");
    await sees(page, /9 days in 10 you are back by \d\d:\d\d/);
    await sees(page, HOSTILE);
    await expectAccessible(page);

    const phone = await startRun(stage(), page);
    const visited = [];
    for (const [amount, tally] of [
      ["30", "30"],
      ["45,5", "75.5"],
      ["24.5", "100"],
    ]) {
      visited.push(await phone.getByRole("heading", { level: 1 }).innerText());
      await collect(phone, visited.at(-1)!, amount);
      await sees(phone, `${tally} of 100 kg`);
      await expectAccessible(phone);
    }
    await seesHeading(phone, "Head back");
    expect(visited.toSorted()).toEqual([HOSTILE, "Alder", "Cedar"]);

    await sees(page, "100 of 100 kg");
    await sees(page, "Sent home: quota met");
    await expectAccessible(page);
    await press(page, "Results");
    await sees(page, "1 of 1 run");
    await expectAccessible(page);
  });

  test("a crew is told to move on from a long job and to do the short ones", async () => {
    const page = await setUpDepot(stage(), "Repairs");
    const sites = [0, 1, 2, 3, 4, 5];
    await dropFile(page, [
      "id,name,lat,lon",
      ...sites.map((site) => `j${site},Flat ${site},${50.001 + site / 1000},8`),
    ]);
    await press(page, "Import");
    await press(page, "Import past visits");
    await page.getByLabel("Job times").check();
    const visits = sites.flatMap((site) => DAYS.map((day, index) => `j${site},${day},${(site + index) % 2 ? 10 : 40}`));
    await dropFile(page, ["site,date,minutes", ...visits]);
    await page.getByRole("cell", { name: "40 min" }).first().waitFor();
    await press(page, "Import");

    await press(page, "Make a plan");
    await page.getByLabel("Complete jobs").check();
    await fill(page, { "Quota (jobs)": 2 });
    await press(page, "Make the plan");
    await sees(page, /Accept up to \d+ min/);

    const phone = await startRun(stage(), page);
    await estimate(phone, 300);
    await sees(phone, "Move on");
    await expectAccessible(phone);
    for (const done of [1, 2]) {
      await estimate(phone, 2);
      await seesHeading(phone, "Do it");
      await expectAccessible(phone);
      await press(phone, "Done");
      await sees(phone, `${done} of 2 jobs`);
    }
    await seesHeading(phone, "Head back");
    await sees(page, "2 of 2 jobs");

    const { items } = await stage().api.get("/v1/runs?depotId=repairs");
    const { reports } = await stage().api.get(`/v1/runs/${items[0].id}`);
    expect(reports.map(({ kind, value }: any) => [kind, value])).toEqual([
      ["visited", 18_000],
      ["visited", 120],
      ["served", undefined],
      ["visited", 120],
      ["served", undefined],
    ]);
  });
});
