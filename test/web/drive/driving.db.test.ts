import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, POLL } from "../../support/browser.js";
import {
  collect,
  depotWith,
  estimate,
  fill,
  phoneOnRun,
  press,
  sees,
  seesHeading,
  setSignal,
} from "../../support/page-actions.js";
import { bytesLoaded } from "../../support/page-weight.js";
import { driveBins } from "../../support/phone-actions.js";

describeInBrowser("the driver's page", (stage) => {
  test("it goes on without signal and across a reload, and then sends each report once", async () => {
    const { phone, stored } = await driveBins(stage(), "offline");
    await collect(phone, "Alder", 30);
    await seesHeading(phone, "Birch");
    await sees(phone, "All sent");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);

    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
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
    await expect.poll(stored, POLL).toHaveLength(1);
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
    const page = await stage().signIn(`/depots/new-link/runs/${run.id}`);
    await press(page, "Link for Crew 1");
    await press(page, "Withdraw earlier links");
    await sees(page, "This is a new link");
    const driverUrl = await page.getByLabel("Driver's link").inputValue();
    await collect(phone, "Alder", 30);
    await sees(phone, "This link no longer works");
    await press(phone, "All stops");
    await phone.getByText("Open another run").click();
    await fill(phone, { "Paste a new link from dispatch": driverUrl });
    await press(phone, "Open");
    await expect.poll(stored, POLL).toMatchObject([{ value: 30 }]);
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

  test("quotes are gathered, and the shortest is taken from wherever the crew is", async () => {
    const job = { serviceSeconds: { samples: [600, 36_000] } };
    await depotWith(stage(), "quotes", { Alder: job, Birch: job });
    const goal = { kind: "complete", quota: 1, selection: "deferred" };
    const { phone } = await phoneOnRun(stage(), { depotId: "quotes", goal, returnToDepot: false });
    await estimate(phone, 500);
    await sees(phone, "That job is noted");
    await estimate(phone, 600);
    await seesHeading(phone, "Take this job");
    expect(await phone.getByRole("main").innerText()).toMatch(/Alder\s+About 8 h 20 min/);
    await press(phone, "Job taken");
    await seesHeading(phone, "You are done");
  });

  test("it can be installed, and all that it loads is under 100 kB as sent", async () => {
    const phone = await stage().open("/drive/", PHONE);
    await seesHeading(phone, "No route yet");
    await expectAccessible(phone);
    const session = await phone.context().newCDPSession(phone);
    const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    expect(await bytesLoaded(phone)).toBeLessThan(100_000);
  });
});
