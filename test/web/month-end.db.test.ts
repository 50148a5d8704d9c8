import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, PHONE, POLL } from "../support/browser.js";
import { collect, depotWith, dropFile, fill, press, sees, seesHeading } from "../support/page-actions.js";
import { sheetsOf } from "../support/read-workbook.js";

const SPREADSHEET = [
  "id,name,address,lat,lon,notes,Contract,expected",
  "a,Alder,1 Quay Rd,50.01,8,Gate code 4711,C-1,30",
  "b,Birch,2 Mill Ln,,,Key in the porch,C-1,30",
  "c,Cedar,3 Hill St,50.03,8,Ring twice,C-2,30",
];
const STOPS: Record<string, { notes: string; amount: string }> = {
  Alder: { notes: "Gate code 4711", amount: "26.78" },
  Birch: { notes: "Key in the porch", amount: "40" },
  Cedar: { notes: "Ring twice", amount: "33.5" },
};

describeInBrowser("from a spreadsheet to the month's workbook", (stage) => {
  test("the driver sees each site's notes, and a viewer's workbook adds up to the reports", async () => {
    stage().excuse(/status of 422/);
    const { api } = stage();
    await depotWith(stage(), "charity", {});
    const page = await stage().signIn("/depots/charity/import");
    await dropFile(page, SPREADSHEET);
    await press(page, "Take them in, and place them later");
    await press(page, "Import");
    await press(page, "See the map");
    await press(page, "Place them");
    await page.getByRole("link", { name: /Birch/ }).click();
    await fill(page, { Latitude: 50.02, Longitude: 8 });
    await press(page, "Save position");
    await expect.poll(async () => (await api.get("/v1/depots/charity/sites")).items, POLL).toHaveLength(3);

    await page.goto(`${stage().origin}/#/depots/charity/new-plan`);
    await fill(page, { "Quota (kg)": 100 });
    await press(page, "Make the plan");
    await press(page, "Start run");
    const link = page.getByLabel("Driver's link");
    const phone = await stage().open(await link.inputValue(), PHONE);
    const left = new Set(Object.keys(STOPS));
    while (left.size > 0) {
      const stop = await phone.getByRole("heading", { level: 1, name: new RegExp([...left].join("|")) }).innerText();
      await sees(phone, STOPS[stop].notes);
      expect(await phone.locator("body").innerText()).not.toMatch(/C-\d/);
      await collect(phone, stop, STOPS[stop].amount);
      left.delete(stop);
    }
    await seesHeading(phone, "Head back");
    await press(page, "Close");
    await sees(page, "100.28 of 100 kg");

    const { key } = await api.post("/v1/keys", { name: "Treasurer", role: "viewer" });
    const viewer = await stage().open(`/#key=${key}`);
    await press(viewer, "Figures");
    await sees(viewer, "100.28 kg");
    await viewer.getByLabel("Split by").selectOption({ label: "Contract" });
    await viewer.getByRole("row", { name: "C-1 2 66.78 kg 2" }).waitFor();
    await expectAccessible(viewer);
    const [download] = await Promise.all([viewer.waitForEvent("download"), press(viewer, "All as a workbook")]);
    const sheets = sheetsOf(await readFile(await download.path()));

    const [{ id }] = (await api.get("/v1/runs?depotId=charity")).items;
    const { reports } = await api.get(`/v1/runs/${id}`);
    const reported = reports.map(({ siteId, value }: any) => [siteId, value]).sort();
    expect(sheets["By site"].slice(1).map(([siteId, , amount]) => [siteId, amount])).toEqual(reported);
    expect(Object.fromEntries(sheets.Totals)).toMatchObject({ "amount (kg)": 100.28, visits: 3, stops: 3, runs: 1 });
  });
});
