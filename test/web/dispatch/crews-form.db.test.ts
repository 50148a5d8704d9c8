import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible } from "../../support/browser.js";
import { depotWith, fill, press, readyPlan, sees } from "../../support/page-actions.js";

const SITES = { Alder: { demand: 10 }, Birch: { demand: 10 }, Cedar: { demand: 10 } };

describeInBrowser("vans, breaks and traffic on the pages", (stage) => {
  test("what the depot's form is told reaches its plans, which say when the van unloads and rests", async () => {
    await depotWith(stage(), "vans", SITES);
    const page = await stage().signIn("/depots/vans/settings");
    for (const fold of ["Usual crews", "Van, start and breaks", "Traffic"])
      await page.getByText(fold, { exact: true }).click();
    await fill(page, { "Van holds (kg)": 20, "Minutes to unload": 10, "Leaves at": "07:00" });
    await page.getByLabel("When the van is full").selectOption("It unloads at one of these places");
    await fill(page, { Where: "50.025, 8", Called: "North tip" });
    await press(page, "Add a break");
    await fill(page, { "Begins from": "07:05", "Begins by": "07:20" });
    await press(page, "Add a rush hour");
    await sees(page, "Too few drives have been timed");
    await expectAccessible(page);
    await press(page, "Save");
    await sees(page, "Saved.");
    expect(await stage().api.get("/v1/depots/vans")).toMatchObject({
      crews: [
        {
          capacity: 20,
          unloadSeconds: 600,
          unloadAt: [{ name: "North tip", lat: 50.025, lon: 8 }],
          startTime: "07:00",
          breaks: [{ seconds: 1800, from: "07:05", to: "07:20" }],
        },
      ],
      traffic: [{ days: ["mon", "tue", "wed", "thu", "fri"], from: "07:00", to: "09:00", speedFactor: 0.7 }],
    });

    await page.goto(`${stage().origin}/#/depots/vans/new-plan`);
    await fill(page, { "Quota (kg)": 30, Day: "2026-03-02" });
    await sees(page, "This day has passed.");
    await press(page, "Make the plan");
    await sees(page, "setting out at 07:00");
    await sees(page, /km of driving and 1 trip to unload on the way/);
    await sees(page, "Unloads first almost every day");
    await sees(page, /Break of 30 min, at about 07:/);
  });

  test("an error stands at its field, also in a part of the form that was folded away", async () => {
    await depotWith(stage(), "errors", SITES);
    const page = await stage().signIn("/depots/errors/new-plan");
    await fill(page, { "Quota (kg)": 10 });
    await page.getByText("Crews and shifts").click();
    await press(page, "Add a crew");
    const start = page.getByRole("group", { name: "Crew 2" }).getByLabel("Starts at");
    await start.fill("nowhere");
    await page.getByText("Crews and shifts").click();
    stage().excuse(/422/);
    await press(page, "Make the plan");
    await sees(page, '"nowhere" is neither the depot nor one of its sites');
    expect(await start.getAttribute("aria-invalid")).toBe("true");
    expect(await page.locator("main").innerText()).not.toContain("crews[");
  });

  test("the screen and the CSV tell the same times, where time zone data have changed of late", async () => {
    await depotWith(stage(), "west", SITES);
    await stage().api.put("/v1/depots/west", { lat: 50, lon: 8, timeZone: "America/Vancouver", stopSeconds: 75 });
    const id = await readyPlan(stage(), {
      depotId: "west",
      date: `${new Date().getFullYear() + 1}-01-12`,
      goal: { kind: "collect", quota: 30 },
    });
    const page = await stage().signIn(`/depots/west/plans/${id}`);
    await sees(page, "setting out at 08:00");
    const csv = await fetch(`${stage().origin}/v1/plans/${id}/export`, {
      headers: { authorization: `Bearer ${stage().adminKey}` },
    });
    const exported = (await csv.text()).match(/\d\d:\d\d/g);
    expect(exported).toHaveLength(3);
    expect((await page.locator(".stop-list").innerText()).match(/\d\d:\d\d/g)).toEqual(exported);
  });
});
