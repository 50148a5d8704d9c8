import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, POLL, type Stage } from "../../support/browser.js";
import { depotWith, fill, press, readyPlan, sees } from "../../support/page-actions.js";

const SITES = { Alder: { demand: 10 }, Birch: { demand: 10 }, Cedar: { demand: 10 } };

/** The sites lie 1,112 m apart, which take 260 s. With an open end, the one best order is Alder, Birch, Cedar. */
async function editing(stage: Stage, depotId: string, request: object = {}) {
  await depotWith(stage, depotId, SITES);
  const id = await readyPlan(stage, {
    depotId,
    goal: { kind: "collect", quota: 30 },
    returnToDepot: false,
    ...request,
  });
  const page = await stage.signIn(`/depots/${depotId}/plans/${id}`);
  await press(page, "Edit stops");
  return { page, id };
}

const row = (page: Page, name: string) => page.getByRole("listitem").filter({ hasText: name });

async function seesOrder(page: Page, names: string[], crew = "Crew 1") {
  const cells = page.getByRole("group", { name: `Stops of ${crew}` }).locator(".name");
  await expect.poll(async () => (await cells.allInnerTexts()).map((text) => text.trim()), POLL).toEqual(names);
  await page.locator(".stop-editor[aria-busy=false]").waitFor();
}

describeInBrowser("changing a plan by hand", (stage) => {
  test("a stop is dragged or moved by the keys, its cost shows, and each change is undone, also after a reload", async () => {
    const { page, id } = await editing(stage(), "order");
    await row(page, "Birch").dragTo(row(page, "Alder"));
    await seesOrder(page, ["Birch", "Alder", "Cedar"]);
    await sees(page, "Moved Birch to place 1. The day takes 9 min longer.");
    await expectAccessible(page);

    await page.getByRole("button", { name: "Move Cedar" }).press("ArrowUp");
    await seesOrder(page, ["Birch", "Cedar", "Alder"]);
    await page.keyboard.press("Home");
    await seesOrder(page, ["Cedar", "Birch", "Alder"]);

    await page.reload();
    await press(page, "Edit stops");
    for (const order of [
      ["Birch", "Cedar", "Alder"],
      ["Birch", "Alder", "Cedar"],
      ["Alder", "Birch", "Cedar"],
    ]) {
      await press(page, "Undo");
      await seesOrder(page, order);
    }
    expect(page.url()).toContain(id);
    await press(page, "Plans");
    await expect.poll(() => page.getByRole("link", { name: "Collect 30 kg" }).count(), POLL).toBe(1);
  });

  test("a stop goes to another crew, and the shift that this breaks is named", async () => {
    const { page } = await editing(stage(), "crews", { crews: [{ id: "1" }, { id: "2", shiftSeconds: 200 }] });
    await press(page, "Move Cedar");
    await page.getByLabel("To crew").selectOption("Crew 2");
    await press(page, "Move");
    await seesOrder(page, ["Cedar"], "Crew 2");
    await sees(page, /(?=.*"Cedar")(?=.*shift)/);
    await row(page, "Cedar").dragTo(page.getByRole("heading", { name: "Crew 1" }));
    await seesOrder(page, ["Alder", "Birch", "Cedar"]);
  });

  test("stops are dropped, added and pinned, and the rest is planned around the pins", async () => {
    const { page } = await editing(stage(), "pins");
    await stage().api.put("/v1/depots/pins/sites/new", { name: "Damson", lat: 50.04, lon: 8, demand: 10 });
    await press(page, "Drop Birch");
    await seesOrder(page, ["Alder", "Cedar"]);
    await sees(page, "The chance of the quota falls from 100% to 0%.");
    await fill(page, { "Add a site": "dams" });
    await press(page, "Add Damson");
    await seesOrder(page, ["Alder", "Cedar", "Damson Pinned"]);
    await page.getByRole("button", { name: "Move Damson" }).press("Home");
    await seesOrder(page, ["Damson Pinned", "Alder", "Cedar"]);

    await press(page, "Plan the rest anew");
    await sees(page, "Planned anew around the pinned stops.");
    const stops = page.locator(".stop-list button, .stop-editor .name");
    expect((await stops.allInnerTexts()).map((text) => /[A-Z][a-z]+/.exec(text)![0])).toEqual([
      "Damson",
      "Cedar",
      "Alder",
    ]);
  });

  test("a colleague's change meanwhile is not overwritten", async () => {
    const { page, id } = await editing(stage(), "colleague");
    await stage().api.post(`/v1/plans/${id}/changes`, { changes: [{ kind: "drop", siteId: "0" }] });
    stage().excuse(/409/);
    await press(page, "Drop Cedar");
    await press(page, "Open the current plan");
    await sees(page, "Dropped Alder.");
    await seesOrder(page, ["Birch", "Cedar"]);
  });
});
