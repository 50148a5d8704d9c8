import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, POLL, type Stage } from "../../support/browser.js";
import { depotWith, fill, press, readyPlan, sees, seesHeading } from "../../support/page-actions.js";
import { until } from "../../support/until.js";

const NAMES = ["Alder", "Birch", "Cedar", "Damson"];
const sitesWith = (site: object) => Object.fromEntries(NAMES.map((name) => [name, site]));
const collecting = (quota: number) => ({ goal: { kind: "collect", quota }, returnToDepot: false });

/** One grey pixel. */
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==",
  "base64",
);

async function startRun(stage: Stage, request: object) {
  const run = await stage.api.post(`/v1/plans/${await readyPlan(stage, request)}/runs`);
  const path = `/v1/runs/${run.id}`;
  const say = (report: object) =>
    stage.api.post(`${path}/reports`, { reports: [{ id: crypto.randomUUID(), ...report }] });
  return { ...run, path, say, read: () => stage.api.get(path) };
}

describeInBrowser("the dispatcher's day", (stage) => {
  test("the forecast follows the reports, and a site made meanwhile is picked with Enter, visited and printed", async () => {
    await depotWith(stage(), "live", sitesWith({ demand: 25 }));
    const run = await startRun(stage(), { depotId: "live", ...collecting(100) });
    const page = await stage().signIn(`/depots/live/runs/${run.id}`);
    await sees(page, "100%");
    await run.say({ siteId: "0", kind: "visited", value: 5, at: "2999-01-01T00:00:00Z" });
    await sees(page, /^0%$/);
    await sees(page, /Back about \d\d:\d\d/);

    await stage().api.put("/v1/depots/live/sites/new", { name: "Yew", lat: 50.06, lon: 8, demand: 50 });
    await stage().api.put("/v1/depots/live/sites/high", {
      name: "Tower",
      lat: 50.06,
      lon: 8,
      demand: 5,
      skills: ["lift"],
    });
    await press(page, "Replan");
    for (const [label, name] of [
      ["Stops to leave out", "Birch"],
      ["New or changed sites to take in", "Yew"],
      ["New or changed sites to take in", "Tower"],
    ]) {
      await fill(page, { [label]: name });
      await page.getByRole("button", { name, exact: true }).waitFor();
      await press(page, "Replan now");
      await page.getByLabel(label).press("Enter");
      await page.getByRole("button", { name: `Remove ${name}` }).waitFor();
    }
    expect((await run.read()).replans).toEqual([]);
    await press(page, "Replan now");
    await sees(page, "Took in Yew, Tower. Left out Birch.");
    await sees(page, "Yew is on the route of Crew 1.");
    await sees(page, "Tower is not visited. No crew has all that it needs: lift.");
    await sees(page, "100%");
    await expectAccessible(page);

    await press(page, "Print");
    const sheet = await page.locator(".print-frame").getAttribute("srcdoc");
    expect([...NAMES, "Yew"].filter((name) => sheet?.includes(name))).toEqual(["Cedar", "Damson", "Yew"]);
  });

  test("a crew is taken out and another brought in, which gets its link and the rest of the quota", async () => {
    await depotWith(stage(), "broken", sitesWith({ demand: 25 }));
    const crews = ["Red", "Blue"].map((id) => ({ id, quota: 50 }));
    const run = await startRun(stage(), { depotId: "broken", ...collecting(100), crews });
    const page = await stage().signIn(`/depots/broken/runs/${run.id}`);
    await page.getByRole("region", { name: "Red" }).getByRole("button", { name: "Take out" }).click();
    await press(page, "Take out");
    await sees(page, "Taken out of the run");
    await seesHeading(page, "Blue: 0 of 100 kg");

    await press(page, "Bring in a crew");
    await fill(page, { Name: "Green" });
    await expectAccessible(page);
    await press(page, "Bring in and replan");
    await seesHeading(page, "Green: 0 of 50 kg");
    await press(page, "Link for Green");
    await sees(await stage().open(await page.getByLabel("Driver's link").inputValue(), PHONE), "0 of 50 kg");
  });

  test("a problem shows on Today and on its site with its photo, until it is cleared", async () => {
    await depotWith(stage(), "damage", sitesWith({ demand: 25 }));
    const run = await startRun(stage(), { depotId: "damage", ...collecting(100) });
    const page = await stage().signIn("/depots/damage/today");
    await run.say({ id: "x", siteId: "0", kind: "unavailable", reason: "damaged", note: "<b>Door</b> forced" });
    await stage().api.put(`${run.path}/reports/x/photo`, PNG);
    await sees(page, "<b>Door</b> forced");
    await expectAccessible(page);

    await press(page, "Alder");
    await seesHeading(page, "Alder");
    await press(page, "Photo");
    await expect.poll(() => page.locator("img.photo").evaluate((image: any) => image.naturalWidth), POLL).toBe(1);
    await press(page, "Close");
    await press(page, "Clear");
    await press(page, "Undo");
    await press(page, "Clear");
    await sees(page, "Cleared the problem at Alder.");
    expect((await stage().api.get("/v1/depots/damage/site-problems")).items).toEqual([]);
  });

  test("a standing link is made on Today, opens the crew's run, and is withdrawn", async () => {
    await depotWith(stage(), "standing", sitesWith({ demand: 25 }));
    const page = await stage().signIn("/depots/standing/today");
    await press(page, "Standing links");
    await press(page, "Make a link");
    const driverUrl = await page.getByLabel("Driver's link").inputValue();
    await startRun(stage(), { depotId: "standing", ...collecting(100) });
    const phone = await stage().open(driverUrl, PHONE);
    await seesHeading(phone, "Alder");

    stage().excuse(/status of 401/);
    await press(page, "Close");
    await press(page, "Withdraw");
    await page
      .getByRole("dialog", { name: /Withdraw the link/ })
      .getByRole("button", { name: "Withdraw" })
      .click();
    await sees(page, "No link");
    await sees(phone, "This link no longer works");
  });

  test("a plan for later today starts at its own time, without the job that was done since", async () => {
    // A zone in which it is about noon, so that later is still today.
    const hours = new Date().getUTCHours() - 12;
    const timeZone = `Etc/GMT${hours < 0 ? "" : "+"}${hours}`;
    await depotWith(stage(), "later", sitesWith({ serviceSeconds: 60 }));
    await stage().api.put("/v1/depots/later", { lat: 50, lon: 8, timeZone });
    const request = { depotId: "later", goal: { kind: "complete", quota: 4 } };
    const planId = await readyPlan(stage(), { ...request, startTime: "16:00" });
    await (await startRun(stage(), request)).say({ siteId: "0", kind: "served" });

    const page = await stage().signIn(`/depots/later/plans/${planId}`);
    await sees(page, "Leave now, not at 16:00");
    await press(page, "Start run");
    await sees(page, "Dropped 1 stop, done since the plan was made: Alder.");
    const [{ startedAt }] = (await stage().api.get(`/v1/runs?planId=${planId}`)).items;
    expect(DateTime.fromISO(startedAt, { zone: timeZone }).toFormat("HH:mm")).toBe("16:00");
  });

  test("Today offers the newest plan alone, and a run that never set out is no missed quota", async () => {
    const { api } = stage();
    await depotWith(stage(), "plans", sitesWith({ demand: 25 }));
    const failed = await api.post("/v1/plans", { depotId: "plans", ...collecting(10), tags: ["none"] });
    await until("it has failed", async () => (await api.get(`/v1/plans/${failed.id}`)).status === "failed");
    const page = await stage().signIn("/depots/plans/today");
    await sees(page, "The latest plan for today failed.");

    await readyPlan(stage(), { depotId: "plans", ...collecting(20) });
    const newest = await readyPlan(stage(), { depotId: "plans", ...collecting(30) });
    await sees(page, "1 earlier plan for today");
    const offered = () =>
      page
        .getByText(/Collect \d+ kg|failed/)
        .filter({ visible: true })
        .allTextContents();
    await expect.poll(offered, POLL).toEqual(["Collect 30 kg"]);

    await api.post(`/v1/runs/${(await api.post(`/v1/plans/${newest}/runs`)).id}/close`);
    await sees(page, "Never set out");
    await press(page, "Plans");
    await sees(page, "Driven");
  });
});
