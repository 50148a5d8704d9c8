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
import { AMOUNT, askForNews, countedOf, driveBins, openStop, replan } from "../../support/phone-actions.js";

describeInBrowser("an amount stays with its site", (stage) => {
  test("Undo after a replan goes back to the site, which the list offers too", async () => {
    const { run, phone, counted } = await driveBins(stage(), "undo");
    await collect(phone, "Alder", 20);
    await collect(phone, "Birch", 3);
    await expect.poll(counted, POLL).toHaveLength(2);
    await replan(stage(), run.id, { closeSiteIds: ["2"] });
    await askForNews(phone);
    await seesHeading(phone, "Damson");
    await press(phone, "Undo");
    await seesHeading(phone, "Birch");
    await press(phone, "Undo");
    await seesHeading(phone, "Alder");
    await phone.reload();
    await collect(phone, "Alder", 25);
    await openStop(phone, "Birch");
    await collect(phone, "Birch", 30);
    await expect.poll(counted, POLL).toEqual(["Alder 25", "Birch 30"]);
  });

  test("a stop chosen out of turn outlives a reload, and gives way by name when dispatch closes it", async () => {
    const { run, phone, counted } = await driveBins(stage(), "chosen");
    await openStop(phone, "Cedar");
    await phone.reload();
    await seesHeading(phone, "Cedar");
    await replan(stage(), run.id, { closeSiteIds: ["2"] });
    await askForNews(phone);
    await seesHeading(phone, "Alder");
    await sees(phone, "Cedar is no longer your next stop");
    await expectAccessible(phone);
    await press(phone, "Report on it anyway");
    await collect(phone, "Cedar", 7);
    await expect.poll(counted, POLL).toEqual(["Cedar 7"]);
  });

  test("what is typed outlives a replan that closes its stop, and a reload", async () => {
    const { run, phone, counted } = await driveBins(stage(), "typed");
    await fill(phone, { [AMOUNT]: 42 });
    await replan(stage(), run.id, { closeSiteIds: ["0"] });
    await askForNews(phone);
    await sees(phone, "This stop is no longer on your route");
    await phone.reload();
    await seesHeading(phone, "Alder");
    await press(phone, "Save");
    await expect.poll(counted, POLL).toEqual(["Alder 42"]);
  });

  test("Do it anyway outlives a reload", async () => {
    const job = { serviceSeconds: { samples: [600, 36_000] } };
    await depotWith(stage(), "overruled", { Alder: job, Birch: job, Cedar: job });
    const goal = { kind: "complete", quota: 1 };
    const { phone } = await phoneOnRun(stage(), { depotId: "overruled", goal, returnToDepot: false });
    await estimate(phone, 600);
    await press(phone, "Do it anyway");
    await phone.reload();
    await seesHeading(phone, "Do it");
    expect(await phone.getByRole("main").innerText()).toMatch(/Alder\s+About 10 h/);
    await press(phone, "Done");
    await sees(phone, "Quota met");
  });

  test("without signal, an earlier report is corrected, a shut site that opens and one off the plan are reported", async () => {
    const names = ["Alder", "Birch", "Cedar", "Yew"];
    await depotWith(stage(), "any", Object.fromEntries(names.map((name) => [name, { demand: 25, tags: [name] }])));
    const request = {
      depotId: "any",
      goal: { kind: "collect", quota: 75 },
      tags: names.slice(0, 3),
      returnToDepot: false,
    };
    const { run, phone } = await phoneOnRun(stage(), request);
    await press(phone, "All stops");
    await sees(phone, "Yew");
    await press(phone, "Close");
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    await setSignal(phone, false);

    await collect(phone, "Alder", 2);
    await press(phone, "Can't get in");
    await seesHeading(phone, "Cedar");
    await fill(phone, { [AMOUNT]: 5 });
    await openStop(phone, "Alder");
    expect(await phone.getByLabel(AMOUNT).inputValue()).toBe("2");
    await expectAccessible(phone);
    await collect(phone, "Alder", 20);
    await seesHeading(phone, "Cedar");
    await press(phone, "Save");
    await sees(phone, "25 of 75 kg");
    await openStop(phone, "Birch");
    await collect(phone, "Birch", 30);
    await sees(phone, "55 of 75 kg");
    await openStop(phone, "Yew");
    await collect(phone, "Yew", 40);
    await setSignal(phone, true);
    const counted = async () => countedOf((await stage().api.get(`/v1/runs/${run.id}`)).reports, names);
    await expect.poll(counted, POLL).toEqual(["Alder 20", "Cedar 5", "Birch 30", "Yew 40"]);
  });

  test("a second tab that reports the same stop is told so, and corrects it", async () => {
    const { run, phone, counted } = await driveBins(stage(), "tabs");
    const other = await phone.context().newPage();
    await other.goto(run.driverUrl);
    await sees(other, "All sent");
    // A tab in the background hears no news.
    await other.evaluate("Object.defineProperty(document, 'hidden', { value: true })");
    await fill(other, { [AMOUNT]: 35 });
    await collect(phone, "Alder", 30);
    await seesHeading(phone, "Birch");
    await press(other, "Save");
    await sees(other, "This stop has been reported meanwhile");
    await expect.poll(counted, POLL).toEqual(["Alder 30"]);
    await press(other, "Save");
    await expect.poll(counted, POLL).toEqual(["Alder 35"]);
  });

  test("a German phone gets German words and numbers, and is asked what 1.200 means", async () => {
    const { run, counted } = await driveBins(stage(), "german", { goal: { kind: "collect", quota: 2000 } });
    const phone = await stage().open(run.driverUrl, { ...PHONE, locale: "de-DE" });
    await fill(phone, { "Wie viel haben Sie eingesammelt?": "1.200" });
    await press(phone, "Speichern");
    await sees(phone, "1,2 kg");
    await expectAccessible(phone);
    await press(phone, "1200 kg");
    await sees(phone, "1.200 von 2.000 kg");
    await expect.poll(counted, POLL).toEqual(["Alder 1200"]);

    await press(phone, "Alle Stopps");
    await phone.getByLabel("Sprache").selectOption("Polski");
    await phone.reload();
    await sees(phone, "1.200 z 2.000 kg");
    expect(await phone.locator("html").getAttribute("lang")).toBe("pl");
  });
});
