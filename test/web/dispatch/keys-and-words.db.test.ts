import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible } from "../../support/browser.js";
import { depotWith, fill, press, readyPlan, sees, seesHeading } from "../../support/page-actions.js";

describeInBrowser("keys and words on the dispatcher's page", (stage) => {
  test("signing out in one tab signs out the other, with its open form", async () => {
    await depotWith(stage(), "tabs", { Elm: {} });
    const first = await stage().signIn();
    const second = await first.context().newPage();
    await second.goto(`${stage().origin}/#/depots/tabs/settings`);
    await seesHeading(second, "Depot");
    await press(first, "Sign out");
    await seesHeading(second, "Sign in");
  });

  test("a refused value is said at its field, in plain words, until it is changed", async () => {
    stage().excuse(/422/);
    await depotWith(stage(), "words", { Elm: {} });
    const page = await stage().signIn("/depots/words/sites/0");
    await press(page, "Edit or move");
    await fill(page, { Tags: Array.from({ length: 51 }, (_, at) => `tag ${at}`).join(",") });
    await press(page, "Save site");
    const tags = page.getByRole("textbox", { name: "Tags" });
    await page.locator("[aria-invalid=true]:focus").waitFor();
    expect(await page.getByRole("alert").allTextContents()).toEqual(["Must have at most 50 entries, not 51."]);
    expect(await tags.getAttribute("aria-invalid")).toBe("true");
    await tags.fill("north");
    await page.getByRole("alert").waitFor({ state: "detached" });
  });

  test("a viewer is offered nothing that changes anything, and no screen shows a name of the API's", async () => {
    await depotWith(stage(), "seen", { Elm: { demand: 5 }, Oak: { demand: 5 }, Ash: { serviceSeconds: 60 } });
    const request = { depotId: "seen", goal: { kind: "complete", quota: 1 } };
    const planId = await readyPlan(stage(), request);
    const run = await stage().api.post(`/v1/plans/${planId}/runs`, {});
    await stage().api.post("/v1/schedules", { request, time: "22:00" });
    const { key } = await stage().api.post("/v1/keys", { role: "viewer" });
    const page = await stage().open(`/#key=${key}`);
    await page.getByRole("heading", { level: 1 }).waitFor();

    const edits =
      /^(New |Add|Import|Edit|Save|Delete|Start|Change|Plan (now|again|a)|Replan|End |Pause|Select|Make|Correct|Take )/;
    for (const screen of [
      "today",
      "plans",
      `plans/${planId}`,
      `runs/${run.id}`,
      "sites",
      "sites/0",
      "schedules",
      "settings",
    ]) {
      await page.goto(`${stage().origin}/#/depots/seen/${screen}`);
      await page.reload({ waitUntil: "networkidle" });
      const offered = await page
        .locator("main")
        .locator("button:enabled, a")
        .filter({ hasText: edits })
        .allTextContents();
      const names = (await page.locator("main").innerText()).match(/\b[a-z]+[A-Z]\w+|\w+\[\d+\]|[A-Z]+_[A-Z]+|--\w+/g);
      expect.soft({ screen, offered, names }).toEqual({ screen, offered: [], names: null });
    }
  });

  test("rows without a position wait in a list of their own, and a click on the map makes each a site", async () => {
    await depotWith(stage(), "pins", {});
    const file = "id,name,address,lat,lon\nA,Elm,1 Elm Road,50.01,8\nB,Oak,2 Oak Road,,\nC,Ash,3 Ash Road,,";
    await stage().api.post("/v1/depots/pins/imports/sites?missingPositions=wait", file);
    const page = await stage().signIn("/depots/pins/sites");
    await sees(page, "2 sites have no position yet");
    await press(page, "Place them");
    await page.getByRole("link", { name: "Oak" }).click();
    await page.getByRole("group", { name: "Map for placing sites" }).click();
    await expectAccessible(page);
    await press(page, "Save position");
    await seesHeading(page, "Ash");
    await press(page, "Discard");
    await press(page, "Discard");
    await seesHeading(page, "Every site has a position");

    // The map shows the depot and Elm, so its middle lies between them.
    expect((await stage().api.get("/v1/depots/pins/sites")).items).toMatchObject([
      { id: "A" },
      { id: "B", address: "2 Oak Road", lat: expect.closeTo(50.005, 2), lon: expect.closeTo(8, 3) },
    ]);
  });
});
