import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible, POLL } from "../../support/browser.js";
import {
  collect,
  depotWith,
  fill,
  phoneOnRun,
  press,
  sees,
  seesHeading,
  setSignal,
} from "../../support/page-actions.js";
import { askForNews, driveBins } from "../../support/phone-actions.js";

describeInBrowser("what the driver and the office tell each other", (stage) => {
  test("a reason, a note, a photo and the position wait without signal, and outlive a reload and an undo", async () => {
    const { run, phone, stored } = await driveBins(stage(), "more");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);
    await phone.context().setGeolocation({ latitude: 50.01, longitude: 8, accuracy: 12 });
    await phone.context().grantPermissions(["geolocation"]);
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    await setSignal(phone, false);

    await phone.getByText("Tell dispatch more").click();
    await phone.getByLabel("Is something wrong?").selectOption("Damaged or vandalised");
    await fill(phone, { Note: `${"x".repeat(999)}🔥` });
    const pick = (buffer: Buffer) =>
      phone.locator("input[type=file]").setInputFiles({ name: "bank.png", mimeType: "image/png", buffer });
    await pick(Buffer.from("no picture"));
    await sees(phone, "That photo could not be read");
    const picture = await phone.evaluate<string>(
      "Object.assign(document.createElement('canvas'), { width: 3200, height: 800 }).toDataURL()",
    );
    await pick(Buffer.from(picture.split(",")[1], "base64"));
    await sees(phone, "Remove the photo");
    await phone.reload();
    await sees(phone, "Remove the photo");
    await expectAccessible(phone);
    await collect(phone, "Alder", 3);
    await press(phone, "Undo");
    await collect(phone, "Alder", 30);
    await seesHeading(phone, "Birch");

    await setSignal(phone, true);
    await sees(phone, "All sent");
    const last = (await stored()).at(-1);
    expect(last).toMatchObject({
      value: 30,
      reason: "damaged",
      note: "x".repeat(999),
      position: { lat: 50.01, lon: 8, accuracyMetres: 12 },
    });
    const size = await phone.evaluate(`fetch("/v1/runs/${run.id}/reports/${last.id}/photo", {
      headers: { authorization: "Bearer ${stage().adminKey}" },
    }).then((answer) => answer.blob()).then(createImageBitmap).then(({ width, height }) => [width, height])`);
    expect(size).toEqual([1600, 400]);
  });

  test("a photo that hangs on a weak signal holds up no amount, and counts as unsent", async () => {
    const { phone, counted } = await driveBins(stage(), "slow-photo");
    await phone.context().route("**/photo", () => undefined);
    await phone.locator("input[type=file]").setInputFiles("src/web/public/drive/icon-192.png");
    await phone.getByText("Remove the photo").waitFor({ state: "attached" });
    await collect(phone, "Alder", 30);
    await collect(phone, "Birch", 20);
    await expect.poll(counted, POLL).toEqual(["Alder 30", "Birch 20"]);
    await sees(phone, "1 report unsent");
  });

  test("the driver and the sheet have a site's address, notes and contact, as they are now", async () => {
    const site = {
      demand: 25,
      address: "1 Mill Lane",
      notes: "Gate code 4711",
      contact: "Caretaker, +44 (0)20 7946 0000",
    };
    await depotWith(stage(), "record", { Alder: site });
    const { run, phone } = await phoneOnRun(stage(), { depotId: "record", goal: { kind: "collect", quota: 25 } });
    await sees(phone, "1 Mill Lane");
    expect(await phone.getByRole("link", { name: "Caretaker" }).getAttribute("href")).toBe("tel:+442079460000");
    await expectAccessible(phone);
    await stage().api.put("/v1/depots/record/sites/0", {
      ...site,
      name: "Alder",
      lat: 50.01,
      lon: 8,
      notes: "Gate code 9",
    });
    await askForNews(phone);
    await sees(phone, "Gate code 9");
    const sheet = await stage().api.get(`/v1/plans/${run.planId}/export?format=html&language=nl`);
    expect(sheet).toMatch(/Rij de stops.*1 Mill Lane.*Gate code 9 · Caretaker/s);
  });
});
