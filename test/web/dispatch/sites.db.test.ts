import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, POLL } from "../../support/browser.js";
import { depotWith, fill, press, sees, seesHeading } from "../../support/page-actions.js";

describeInBrowser("the pages of sites", (stage) => {
  const stored = (path: string) => stage().api.get(`/v1/depots/${path}`);

  test("two dispatchers who edit one site lose nothing, and a deleted one does not come back unasked", async () => {
    stage().excuse(/status of (404|412)/);
    await depotWith(stage(), "shared", { Alder: { notes: "Gate 1", estimates: { demand: { max: 90 } } } });
    const [one, other] = [
      await stage().signIn("/depots/shared/sites/0"),
      await stage().signIn("/depots/shared/sites/0"),
    ];
    for (const page of [one, other]) await press(page, "Edit or move");
    await fill(one, { Contact: "555 0100", Tags: "north", "Notes for the driver": "Gate 2" });
    await press(one, "Save site");
    await seesHeading(one, "Alder");

    await fill(other, { "Usual amount (kg)": 120, Tags: "large", "Notes for the driver": "Mind the dog" });
    await press(other, "Save site");
    await sees(other, "The note for the driver is now “Gate 2”.");
    await expectAccessible(other);
    await fill(other, { "Notes for the driver": "Gate 2. Mind the dog" });
    await press(other, "Save site");
    await sees(other, "555 0100");
    const site = await stored("shared/sites/0");
    expect(site).toMatchObject({ contact: "555 0100", tags: ["north", "large"], notes: "Gate 2. Mind the dog" });
    expect(site.estimates).toEqual({ demand: { expected: 120 } });

    await press(one, "Edit or move");
    await fill(one, { Address: "1 Quay Rd" });
    await stage().api.delete("/v1/depots/shared/sites/0");
    await press(one, "Save site");
    await sees(one, "This site has been deleted, so nothing was saved.");
    expect((await stored("shared/sites")).items).toEqual([]);
    await other.reload();
    await sees(other, /Alder was deleted on/);
    await press(one, "Restore it");
    await seesHeading(one, "Alder");
    expect(await stored("shared/sites/0")).toEqual({ ...site, address: "1 Quay Rd" });

    await press(one, "Sites");
    await press(one, "Add a site");
    await stage().api.put("/v1/depots/shared/sites/dock", { name: "Dock", lat: 50, lon: 8, notes: "Theirs" });
    await fill(one, { Name: "   ", Latitude: 50.1, Longitude: 8 });
    await press(one, "Save site");
    await fill(one, { Name: "Dock" });
    await press(one, "Save site");
    await sees(one, "Site dock-2");
    expect((await stored("shared/sites")).items).toMatchObject([{ id: "0" }, { notes: "Theirs" }, { lat: 50.1 }]);
  });

  test("a depot's form keeps a colleague's change, and does not bring a deleted depot back", async () => {
    stage().excuse(/status of 404/);
    await depotWith(stage(), "settings", {});
    const page = await stage().signIn("/depots/settings/settings");
    await fill(page, { Unit: "bags" });
    await stage().api.put("/v1/depots/settings", { ...(await stored("settings")), startTime: "06:30" });
    await press(page, "Save");
    await sees(page, "Saved.");
    expect(await stored("settings")).toMatchObject({ unit: "bags", startTime: "06:30" });
    expect(await page.getByLabel("Crews set out at").inputValue()).toBe("06:30");

    await stage().api.delete("/v1/depots/settings");
    await press(page, "Save");
    await sees(page, "This depot has been deleted");
    expect((await stage().api.send("GET", "/v1/depots/settings")).status).toBe(404);
  });

  test("sites are selected in the list and on the map, switched off together, deleted, and brought back", async () => {
    await depotWith(stage(), "many", { Alder: {}, Birch: {}, Cedar: {}, Damson: {} });
    const page = await stage().signIn("/depots/many/sites");
    await press(page, "Select");
    await page.getByLabel("Alder").check();
    // The depot and its sites lie evenly along the map's height, so its top two fifths hold the last two.
    const { x, y, width, height } = (await page.getByRole("group", { name: "Map of the sites" }).boundingBox())!;
    await page.mouse.move(x + width / 2 - 50, y + 0.4 * height);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 50, y + 5, { steps: 3 });
    await page.mouse.up();
    await sees(page, "3 selected");

    await press(page, "Change");
    await page.getByLabel("What to change").selectOption("Switch off");
    await fill(page, { "Last day off": "2040-07-02" });
    await expectAccessible(page);
    await press(page, "Change 3 sites");
    await sees(page, "Off until Mon 2 Jul 2040");
    await expectAccessible(page);
    const { items } = await stored("many/sites");
    const off = { to: "2040-07-02" };
    expect(items.map((site: any) => site.switchedOff)).toEqual([off, undefined, off, off]);

    await press(page, "Delete");
    await press(page, "Delete");
    await sees(page, "3 deleted sites");
    await press(page, "Undo");
    await sees(page, "4 sites");
    expect((await stored("many/sites")).items).toEqual(items);
  });

  test("Back finds the list on its page, from a site and from another screen", async () => {
    await depotWith(stage(), "long", {});
    const sites = Array.from({ length: 60 }, (_, index) => ({ id: `bank ${100 + index}`, lat: 50, lon: 8 }));
    await stage().api.put("/v1/depots/long/sites", { sites });
    const page = await stage().signIn("/depots/long/sites");
    await press(page, "Next sites");
    for (const away of ["bank 155", "Schedules"]) {
      await press(page, away);
      await seesHeading(page, away);
      await page.goBack();
      await sees(page, "51 to 60 of 60 sites");
    }
  });

  test("a site's history is listed whole and exact, and is mended there, on the record", async () => {
    await depotWith(stage(), "mended", { Alder: {} });
    const dateOf = (day: number) => new Date(Date.UTC(2024, 4, 12 - day)).toISOString().slice(0, 10);
    const observations = Array.from({ length: 450 }, (_, day) => ({ siteId: "0", date: dateOf(day), value: 26.78 }));
    await stage().api.post("/v1/depots/mended/observations", { observations });
    const newest = async () => (await stored("mended/observations?limit=1")).items[0];
    const page = await stage().signIn("/depots/mended/sites/0");
    await page.getByText("As a list").click();
    await sees(page, "1 to 10 of 450 visits");

    await press(page, "Correct 26.78 kg on Sun 12 May 2024");
    await fill(page, { "Amount (kg)": 62.78, Day: "2024-05-13", Why: "Weighed again" });
    await expectAccessible(page);
    await press(page, "Save");
    await page.getByText("1 correction").click();
    await sees(page, "Changed 26.78 kg on Sun 12 May 2024 to 62.78 kg on Mon 13 May 2024");
    await sees(page, /Administrator, .*: Weighed again/);
    expect(await newest()).toMatchObject({ date: "2024-05-13", value: 62.78 });
    await press(page, "Undo");
    await expect.poll(newest, POLL).toMatchObject({ date: "2024-05-12", value: 26.78 });
  });
});
