import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible } from "../../support/browser.js";
import { madeUpHistory } from "../../support/made-up-history.js";
import { depotWith, fill, press, readyPlan, sees } from "../../support/page-actions.js";

describeInBrowser("what the plans are worth", (stage) => {
  test("a plan's page says how far from the best possible it can be, once that is proven", async () => {
    await depotWith(stage(), "proven", { Alder: { demand: { samples: [10, 50] } }, Birch: { demand: 50 } });
    const plan = await readyPlan(stage(), { depotId: "proven", goal: { kind: "collect", quota: 50 } });
    await sees(await stage().signIn(`/depots/proven/plans/${plan}`), "This plan is at most 1% above the best possible");
  });

  test("past days are replayed into hours and money, which outlast a reload and print", async () => {
    // Both always hold 20. A sensor says so of Alder, and the crew always drove past it to Birch.
    await depotWith(stage(), "past", { Alder: {}, Birch: {} });
    const { observations } = madeUpHistory(2, 21, ({ site }) => ({ value: 20, ...(site === 0 && { reading: true }) }));
    await stage().api.post("/v1/depots/past/observations", { observations });
    const page = await stage().signIn("/depots/past/results");
    await press(page, "See what it would have saved you");
    await fill(page, { "Quota (kg)": 20 });
    await press(page, "Replay my days");
    await sees(page, "Our plans took 50% less time.");
    await sees(page, "The difference is small enough to be luck.");

    // Each of 14 days saves 1,112 m each way, times 1.3, at 20 km/h: 2.02 hours in all.
    await fill(page, { "What a crew's hour costs": 100 });
    await page.reload();
    await sees(page, "in money between 202 and 202");
    await expectAccessible(page);

    await page.emulateMedia({ media: "print" });
    expect(await page.getByRole("navigation").or(page.getByRole("button")).count()).toBe(0);
    await sees(page, "Against what your crews drove");
  });
});
