import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE } from "../../support/browser.js";
import {
  collect,
  depotWith,
  estimate,
  fill,
  phoneOnRun,
  press,
  readyPlan,
  sees,
  seesHeading,
  setSignal,
} from "../../support/page-actions.js";
import { askForNews } from "../../support/phone-actions.js";

describeInBrowser("crews, shifts and opening hours", (stage) => {
  test("two drivers with links of their own are both sent home when their shared quota is met", async () => {
    // Each bin needs a skill that one crew alone has, so both must go out.
    const bin = (skill: string) => ({ demand: 25, skills: [skill] });
    await depotWith(stage(), "shared", {
      Alder: bin("lift"),
      Birch: bin("lift"),
      Cedar: bin("key"),
      Damson: bin("key"),
    });
    const page = await stage().signIn("/depots/shared/new-plan");
    await fill(page, { "Quota (kg)": 100 });
    await page.getByText("Crews and shifts").click();
    await press(page, "Add a crew");
    for (const [index, [name, skill]] of [
      ["Red van", "lift"],
      ["Blue van", "key"],
    ].entries()) {
      const crew = page.getByRole("group", { name: `Crew ${index + 1}` });
      await crew.getByLabel("Name").fill(name);
      await crew.getByLabel("Skills").fill(skill);
      await crew.getByLabel("Shift (hours)").fill("4");
    }
    await expectAccessible(page);
    await press(page, "Make the plan");
    await sees(page, "every crew is back by");
    await expectAccessible(page);
    await press(page, "Start run");
    const phones = [];
    for (const name of ["Red van", "Blue van"]) {
      await page.getByRole("radio", { name }).check();
      phones.push(await stage().open(await page.getByLabel("Driver's link").inputValue(), PHONE));
      await sees(phones.at(-1)!, name);
    }
    await press(page, "Close");

    const [red, blue] = phones;
    const stopOf = (phone: Page) => phone.getByRole("heading", { level: 1 }).innerText();
    expect(await stopOf(red)).toMatch(/Alder|Birch/);
    await collect(red, await stopOf(red), 60);
    await sees(blue, "60 of 100 kg");
    expect(await stopOf(red)).toMatch(/Alder|Birch/);
    // Red picks its next stop by hand, which must not hide the news.
    const next = await stopOf(red);
    await press(red, "All stops");
    await press(red, next);
    await collect(blue, await stopOf(blue), 63);
    for (const phone of phones) await seesHeading(phone, "Head back");
    await sees(red, "yours: 60");
    await sees(red, "123 of 100 kg");
    await seesHeading(page, "Blue van: 63 kg");
    await sees(page, "123 of 100 kg");
  });

  test("the quota is not called met while its last job is in another crew's hands", async () => {
    const job = (skill: string) => ({ serviceSeconds: 600, skills: [skill] });
    await depotWith(stage(), "last-job", { Alder: job("gas"), Birch: job("oil") });
    const crews = ["gas", "oil"].map((id) => ({ id, skills: [id] }));
    const plan = await readyPlan(stage(), { depotId: "last-job", goal: { kind: "complete", quota: 2 }, crews });
    const run = await stage().api.post(`/v1/plans/${plan}/runs`, {});
    const say = (report: object) =>
      stage().api.post(`/v1/runs/${run.id}/reports`, { reports: [{ siteId: "1", crewId: "oil", ...report }] });
    await say({ id: "seen", kind: "visited", value: 600 });
    const phone = await stage().open(run.crews[0].driverUrl, PHONE);
    await estimate(phone, 10);
    await press(phone, "Done");
    await sees(phone, "1 of 2 jobs");
    await sees(phone, "The rest of the quota is with the other crews");
    await say({ id: "done", kind: "served" });
    await askForNews(phone);
    await sees(phone, "Quota met");
  });

  test("a crew that is not worth sending is told so, and that the others go on", async () => {
    await depotWith(stage(), "spare", { Alder: { demand: 25, skills: ["lift"] } });
    const crews = [{ id: "Busy", skills: ["lift"] }, { id: "Spare" }];
    const plan = await readyPlan(stage(), { depotId: "spare", goal: { kind: "collect", quota: 25 }, crews });
    const run = await stage().api.post(`/v1/plans/${plan}/runs`, {});
    const phone = await stage().open(run.crews.find(({ crewId }: any) => crewId === "Spare").driverUrl, PHONE);
    await seesHeading(phone, "No stops today");
    await sees(phone, "The rest of the quota is with the other crews");
  });

  test("on a late day the phone itself skips a site that has closed, and ends the shift", async () => {
    await depotWith(stage(), "late", {
      Alder: { demand: 25, required: true },
      Birch: { demand: 25, openingHours: { mon: [{ from: "08:00", to: "09:00" }] } },
      Cedar: { demand: 25 },
      Damson: { demand: 25 },
    });
    const { phone } = await phoneOnRun(stage(), {
      depotId: "late",
      goal: { kind: "collect", quota: 100 },
      date: "2040-07-02",
      startTime: "08:00",
      crews: [{ id: "1", shiftSeconds: 3 * 3600 }],
      returnToDepot: false,
    });
    const setClock = (time: string) => phone.clock.setFixedTime(`2040-07-02T${time}:00+02:00`);
    await sees(phone, "Must visit");
    await sees(phone, "Shift ends 11:00");
    await sees(phone, "All sent");
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    await setSignal(phone, false);

    await setClock("08:10");
    await collect(phone, "Alder", 25);
    await sees(phone, "Open until 09:00");
    await press(phone, "Undo");
    await setClock("09:30");
    await collect(phone, "Alder", 25);
    // Damson lies over four minutes beyond Cedar.
    await seesHeading(phone, "Cedar");
    await setClock("11:01");
    await askForNews(phone);
    await sees(phone, "Shift over");
    await setClock("10:58");
    await askForNews(phone);
    await collect(phone, "Cedar", 25);
    await sees(phone, "Shift over");
  });
});
