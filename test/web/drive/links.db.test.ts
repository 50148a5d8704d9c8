import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, POLL } from "../../support/browser.js";
import { collect, fill, press, readyPlan, sees, seesHeading, setSignal } from "../../support/page-actions.js";
import { AMOUNT, askForNews, driveBins } from "../../support/phone-actions.js";

describeInBrowser("links, signal and the phone's storage", (stage) => {
  const relink = (runId: string, revokeEarlier: boolean) =>
    stage().api.post(`/v1/runs/${runId}/crews/1/token`, { revokeEarlier });
  const nextRunOf = async (depotId: string, quota: number) => {
    const plan = await readyPlan(stage(), { depotId, goal: { kind: "collect", quota }, returnToDepot: false });
    return stage().api.post(`/v1/plans/${plan}/runs`, {});
  };

  test("a withdrawn link is called one, and does not displace the good link", async () => {
    const { run, phone, counted } = await driveBins(stage(), "withdrawn");
    stage().excuse(/status of 401/);
    const { driverUrl } = await relink(run.id, true);
    await askForNews(phone);
    await sees(phone, "Link not valid");
    await phone.goto(driverUrl);
    await sees(phone, "All sent");
    await phone.goto(run.driverUrl);
    await sees(phone, "All sent");
    await phone.goto(run.driverUrl.replace(run.id, run.planId));
    await seesHeading(phone, "This link no longer works");
    await phone.goto(`${stage().origin}/drive/`);
    await collect(phone, "Alder", 30);
    await expect.poll(counted, POLL).toEqual(["Alder 30"]);
  });

  test("a report that is stuck behind an earlier run's dead link is counted and shown, until a new link sends it", async () => {
    const { run, phone, counted } = await driveBins(stage(), "stuck");
    stage().excuse(/status of 401/);
    const { driverUrl } = await relink(run.id, true);
    await collect(phone, "Alder", 30);
    await sees(phone, "1 report unsent");
    const today = await nextRunOf("stuck", 50);
    await phone.goto(today.driverUrl);
    await sees(phone, "0 of 50 kg");
    await sees(phone, "cannot be sent, as their link no longer works");
    await sees(phone, "Alder: 30 kg");
    await sees(phone, "1 report unsent");
    await expectAccessible(phone);
    await phone.goto(driverUrl);
    await expect.poll(counted, POLL).toEqual(["Alder 30"]);
    await phone.goto(today.driverUrl);
    await sees(phone, "0 of 50 kg");
    await sees(phone, "All sent");
  });

  test("a standing link sends what is stuck behind an earlier run's dead link", async () => {
    const { run, phone, counted } = await driveBins(stage(), "rescued");
    stage().excuse(/status of 401/);
    await relink(run.id, true);
    await collect(phone, "Alder", 30);
    await sees(phone, "1 report unsent");
    await stage().api.post(`/v1/runs/${run.id}/close`);
    await nextRunOf("rescued", 50);
    await phone.goto((await stage().api.post("/v1/depots/rescued/standing-links/1")).driverUrl);
    await expect.poll(counted, POLL).toEqual(["Alder 30"]);
  });

  test("a report goes out though the browser claims to be offline, and its storage was cut off in the background", async () => {
    const { phone, counted } = await driveBins(stage(), "ios");
    await phone.evaluate(`{
      Object.defineProperty(navigator, "onLine", { value: false });
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        if (args[1] === "readwrite" && !window.wasCut) (window.wasCut = true), this.close();
        return transaction.apply(this, args);
      };
    }`);
    await collect(phone, "Alder", 30);
    await expect.poll(counted, POLL).toEqual(["Alder 30"]);
    expect(await phone.evaluate("window.wasCut")).toBe(true);
  });

  test("a first load that hangs says that it is loading", async () => {
    const phone = await stage().open("/drive/", PHONE);
    await phone.context().route("**/bundle*", () => undefined);
    await phone.goto(`${stage().origin}/drive/#run=1&crew=1&token=slow-signal`);
    await sees(phone, "Loading the route");
  });

  test("a new worker reloads the tabs of an older page, and what was typed there stays", async () => {
    const { phone } = await driveBins(stage(), "upgraded");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);
    await fill(phone, { [AMOUNT]: 12 });
    const reloaded = phone.waitForEvent("load");
    await phone.evaluate(`void caches.open("quotaroute-drive-older")
      .then(() => navigator.serviceWorker.register("/drive/service-worker.js?newer"))`);
    await reloaded;
    await seesHeading(phone, "Alder");
    expect(await phone.getByLabel(AMOUNT).inputValue()).toBe("12");
  });

  test("a standing link opens each run of its crew, waits for what is typed, and can be withdrawn", async () => {
    const { run, counted } = await driveBins(stage(), "standing");
    stage().excuse(/ERR_INTERNET_DISCONNECTED|status of 401/);
    const { driverUrl } = await stage().api.post("/v1/depots/standing/standing-links/1");
    const phone = await stage().open(driverUrl, PHONE);
    await sees(phone, "0 of 100 kg");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);
    await setSignal(phone, false);
    await phone.goto(`${stage().origin}/drive/`);
    await collect(phone, "Alder", 30);
    await seesHeading(phone, "Birch");
    await fill(phone, { [AMOUNT]: 20 });

    await stage().api.post(`/v1/runs/${run.id}/close`);
    await nextRunOf("standing", 50);
    await setSignal(phone, true);
    await sees(phone, "Dispatch has started a new route");
    await press(phone, "Save");
    await askForNews(phone);
    await sees(phone, "0 of 50 kg");
    await expect.poll(counted, POLL).toEqual(["Alder 30", "Birch 20"]);

    await stage().api.delete("/v1/depots/standing/standing-links/1");
    await askForNews(phone);
    await sees(phone, "This link no longer works");
  });
});
