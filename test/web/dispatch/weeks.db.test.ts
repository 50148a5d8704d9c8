import { expect, test } from "vitest";
import { addDays, localDate } from "../../../src/web/words/times.js";
import { describeInBrowser, expectAccessible, PHONE } from "../../support/browser.js";
import { depotWith, fill, press, readyPlan, sees, seesHeading } from "../../support/page-actions.js";

const daysFromNow = (days: number) => addDays(localDate(Date.now(), "Europe/Berlin"), days);

describeInBrowser("planning for weeks", (stage) => {
  test("a contract and a due date give the plans their reasons, and Today its overdue site", async () => {
    const { api } = stage();
    const figures = { demand: 50, serviceSeconds: 1800 };
    await depotWith(stage(), "weeks", { Market: figures, Chapel: figures, School: figures });
    await api.post("/v1/depots/weeks/observations", {
      observations: [{ siteId: "1", date: daysFromNow(-17), value: 50 }],
    });
    const page = await stage().signIn();
    async function edit(siteId: string, values: Record<string, string | number>) {
      await page.goto(`${stage().origin}/#/depots/weeks/sites/${siteId}`);
      await press(page, "Edit or move");
      await page.getByText("Contract, due date and capacity").click();
      await fill(page, values);
      await press(page, "Save site");
    }
    await edit("1", { "Empty at least every (days)": 14 });
    await sees(page, "To be emptied at least every 14 days.");
    await edit("2", { "Job due by": daysFromNow(0) });
    await sees(page, /^Due by /);

    await press(page, "Today");
    const pressing = page.getByRole("group", { name: "Overdue or at risk" }).getByRole("row");
    await sees(page, "3 days overdue");
    expect(await pressing.allInnerTexts()).toEqual([
      expect.any(String),
      expect.stringMatching(/Chapel\s+Overdue\s+3 days overdue/),
      expect.stringMatching(/School\s+Due\s+Due today/),
    ]);
    await expectAccessible(page);

    for (const [kind, stop] of [
      ["collect", /Chapel.*3 days overdue/s],
      ["complete", /School.*Due today/s],
    ] as const) {
      const planId = await readyPlan(stage(), { depotId: "weeks", goal: { kind, quota: 0 } });
      await page.goto(`${stage().origin}/#/depots/weeks/plans/${planId}`);
      await page.locator(".stop-list").getByText(stop).first().waitFor();
    }

    const phone = await stage().signIn("/depots/weeks/plans", PHONE);
    await press(phone, "Next two weeks");
    await seesHeading(phone, "What falls due");
    await sees(phone, /, planned$/);
    await expectAccessible(phone);
  });

  test("a depot's working days, holidays and price of overflow are set on its page", async () => {
    const { api } = stage();
    await api.put("/v1/depots/terms", { lat: 50, lon: 8, unit: "kg", fillsUp: true, looksAgain: false });
    const page = await stage().signIn("/depots/terms/settings");
    await page.getByText("The weeks ahead").click();
    await page.getByRole("group", { name: "Working days" }).getByLabel("Sun").uncheck();
    await press(page, "Add a holiday");
    await fill(page, { "Holiday 1": "2027-05-03", "Minutes of work that are worth saving 1 kg from overflow": 1.5 });
    await page.getByLabel("Look again at sites long unseen").check();
    await expectAccessible(page);
    await press(page, "Save");
    await sees(page, "Saved.");
    expect(await api.get("/v1/depots/terms")).toMatchObject({
      workingDays: ["mon", "tue", "wed", "thu", "fri", "sat"],
      holidays: ["2027-05-03"],
      overflowSecondsPerUnit: 90,
      looksAgain: true,
    });
  });
});
