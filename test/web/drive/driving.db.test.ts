import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, type Stage } from "../../support/browser.js";
import { collect, depotWith, fill, phoneOnRun, press, sees, seesHeading } from "../../support/page-actions.js";

const BINS = Object.fromEntries(["Alder", "Birch", "Cedar", "Damson", "Elm"].map((name) => [name, { demand: 25 }]));

/** A run for 100 kg that ends at its last stop, so that its order is the sites' own. */
async function driveBins(stage: Stage, depotId: string) {
  await depotWith(stage, depotId, BINS);
  const goal = { kind: "collect", quota: 100 };
  const { run, phone } = await phoneOnRun(stage, { depotId, goal, returnToDepot: false });
  await seesHeading(phone, "Alder");
  const stored = async () => (await stage.api.get(`/v1/runs/${run.id}`)).reports;
  return { run, phone, stored };
}

const setSignal = (phone: Page, hasSignal: boolean) => phone.context().setOffline(!hasSignal);

describeInBrowser("the driver's page", (stage) => {
  test("it goes on without signal and across a reload, and then sends each report once", async () => {
    const { phone, stored } = await driveBins(stage(), "offline");
    await collect(phone, "Alder", 30);
    await seesHeading(phone, "Birch");
    await sees(phone, "All sent");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);

    await setSignal(phone, false);
    await sees(phone, "No signal");
    const requestsBefore = stage().service.logs().length;
    await collect(phone, "Birch", 500);
    await seesHeading(phone, "You are done");
    await press(phone, "Undo");
    await collect(phone, "Birch", 50);
    await sees(phone, "3 reports unsent");

    // The installed app starts at this address, which has no link in it.
    await phone.goto(`${stage().origin}/drive/`);
    await phone.reload();
    await seesHeading(phone, "Cedar");
    await sees(phone, "80 of 100 kg");
    await press(phone, "Can't get in");
    await collect(phone, "Damson", 20);
    await seesHeading(phone, "You are done");
    await sees(phone, "5 reports unsent");
    await expectAccessible(phone);
    const fetched = stage().service.logs().slice(requestsBefore);
    expect(fetched.filter(({ path = "" }) => /^\/(assets|v1)\/|^\/drive\/$/.test(path))).toEqual([]);
    expect(await stored()).toHaveLength(1);

    await setSignal(phone, true);
    await sees(phone, "All sent");
    expect((await stored()).map(({ seq, kind, value }: any) => [seq, kind, value])).toEqual([
      [1, "visited", 30],
      [2, "visited", 500],
      [3, "retracted", undefined],
      [4, "visited", 50],
      [5, "unavailable", undefined],
      [6, "visited", 20],
    ]);
    await sees(phone, "100 of 100 kg");
  });

  test("a report whose answer is lost is sent again, and counts once", async () => {
    const { phone, stored } = await driveBins(stage(), "lost-answer");
    stage().excuse(/ERR_FAILED/);
    const loseAnswer = async (route: any) => route.fetch().then(() => route.abort());
    await phone.context().route("**/reports", loseAnswer, { times: 1 });
    await collect(phone, "Alder", 30);
    await expect.poll(stored, { timeout: 30_000 }).toHaveLength(1);
    await sees(phone, "1 report unsent");
    await phone.reload();
    await sees(phone, "All sent");
    await sees(phone, "30 of 100 kg");
    expect(await stored()).toHaveLength(1);
  });

  test("a double tap reports one stop, and a number that could be read two ways is not taken", async () => {
    const { phone, stored } = await driveBins(stage(), "bumpy");
    await collect(phone, "Alder", "1,200");
    await sees(phone, "Type a plain number");
    await phone
      .getByRole("button", { name: "Nothing here" })
      .evaluate((button: any) => [button.click(), button.click()]);
    await seesHeading(phone, "Birch");
    await sees(phone, "All sent");
    expect(await stored()).toMatchObject([{ siteId: "0", value: 0 }]);
  });

  test("a driver may go to a stop out of turn, and say that more was left there", async () => {
    const { phone, stored } = await driveBins(stage(), "own-way");
    await press(phone, "All stops");
    await expectAccessible(phone);
    await press(phone, "Cedar");
    expect(await phone.getByRole("link", { name: "Navigate" }).getAttribute("href")).toContain("50.030000,8.000000");
    await phone.getByLabel("I left more behind").check();
    await collect(phone, "Cedar", 10);
    await seesHeading(phone, "Damson");
    await sees(phone, "All sent");
    expect(await stored()).toMatchObject([{ siteId: "2", value: 10, atLeast: true }]);
  });

  test("reports outlive a link that is withdrawn, and go out under the next one", async () => {
    const { run, phone, stored } = await driveBins(stage(), "new-link");
    stage().excuse(/status of 401/);
    const { driverUrl } = await stage().api.post(`/v1/runs/${run.id}/crews/1/token`, { revokeEarlier: true });
    await collect(phone, "Alder", 30);
    await sees(phone, "This link no longer works");
    await press(phone, "All stops");
    await phone.getByText("Open another run").click();
    await fill(phone, { "Paste a new link from dispatch": driverUrl });
    await press(phone, "Open");
    await expect.poll(stored, { timeout: 30_000 }).toMatchObject([{ value: 30 }]);
  });

  test("a replan and the end of the run, ordered on the dispatcher's page, reach the phone", async () => {
    const { run, phone } = await driveBins(stage(), "replanned");
    await collect(phone, "Alder", 25);
    const page = await stage().signIn(`/depots/replanned/runs/${run.id}`);
    await sees(page, "On the way to Birch");
    await press(page, "Replan");
    await fill(page, { "Stops to leave out": "birch" });
    await press(page, "Birch");
    await expectAccessible(page);
    await press(page, "Replan now");
    await seesHeading(phone, "Cedar");
    await sees(phone, "25 of 100 kg");

    await press(page, "End run");
    await press(page, "End run");
    await sees(phone, "Closed by dispatch");
  });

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
    await collect(blue, await stopOf(blue), 40);
    for (const phone of phones) await seesHeading(phone, "Head back");
    await sees(red, "yours: 60");
    await seesHeading(page, "Blue van: 40 kg");
    await sees(page, "100 of 100 kg");
  });

  test("it can be installed, and all that it loads is under 100 kB as sent", async () => {
    const phone = await stage().open("/drive/", PHONE);
    await seesHeading(phone, "No route yet");
    await expectAccessible(phone);
    const session = await phone.context().newCDPSession(phone);
    const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    const loaded = await phone.evaluate<{ name: string; size: number }[]>(`performance.getEntries()
      .filter((entry) => "encodedBodySize" in entry)
      .map((entry) => ({ name: entry.name, size: entry.encodedBodySize }))`);
    const scripts = loaded.filter(({ name }) => name.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(0);
    for (const { size } of scripts) expect(size).toBeGreaterThan(0);
    expect(loaded.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(100_000);
  });
});
