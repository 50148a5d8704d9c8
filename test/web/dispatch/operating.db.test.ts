import { expect, onTestFinished, test } from "vitest";
import { describeInBrowser, expectAccessible, POLL } from "../../support/browser.js";
import { createDeployment } from "../../support/deployment.js";
import { startLoopbackServer } from "../../support/loopback-server.js";
import { fill, press, sees, seesHeading } from "../../support/page-actions.js";

const BLANK_TILE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';

describeInBrowser("the pages, for whoever runs the service", (stage) => {
  test("the link printed at the first start shows the example's plan, over the operator's tiles", async () => {
    const tiles = await startLoopbackServer((_, response) => {
      response.setHeader("content-type", "image/svg+xml").end(BLANK_TILE);
    });
    const { origin, start, close } = await createDeployment("postgres", {
      QUOTAROUTE_ADMIN_KEY: undefined,
      QUOTAROUTE_TILES_URL: `${tiles.url}/{z}/{x}/{y}.png`,
      QUOTAROUTE_TILES_CREDIT: "<b>Our</b> maps",
    });
    onTestFinished(close);
    const service = await start(["serve", "--example"]);
    const [link] = await service.prints("stdout", /http:\S+#key=\S+/);
    stage().excuse(new RegExp(`^A request went to (${origin}|${tiles.url})/`));

    const page = await stage().open(link);
    await seesHeading(page, "Collect 1,200 kg");
    await sees(page, /9 days in 10 you are back by/);
    await sees(page, "<b>Our</b> maps");
    await page.locator(".leaflet-tile-loaded").first().waitFor();
    const told = tiles.received.map(({ headers }) => [headers.referer, headers.authorization]);
    expect(told).toEqual(told.map(() => [`${origin}/`, undefined]));
    await expectAccessible(page);
  });

  test.each(["/", "/drive/", "/docs"])("%s admits no inline script and no other host", async (address) => {
    const { headers } = await stage().api.send("GET", address);
    const policy = headers.get("content-security-policy")!;
    expect(policy).toContain("default-src 'none';script-src 'self';");
    expect(policy).not.toMatch(/unsafe|http|data:|\*/);
    expect(headers.get("referrer-policy")).toBe("no-referrer");
  });

  test("a webhook is added and tried, and its delivery shows", async () => {
    const receiver = await startLoopbackServer((_, response) => response.writeHead(204).end());
    const page = await stage().signIn("/webhooks");
    await press(page, "New webhook");
    await fill(page, { "Address to call": receiver.url });
    await expectAccessible(page);
    await press(page, "Add the webhook");
    expect(await page.getByRole("textbox", { name: "The signing secret" }).inputValue()).toMatch(/^whsec_/);
    await press(page, "Close");
    await press(page, "Send a test");
    await expect.poll(() => receiver.received, POLL).toHaveLength(1);
    await page.getByRole("cell", { name: "Delivered" }).waitFor();
    await expectAccessible(page);
  });

  test("a dispatcher's key shows no admin's screens, and is signed out when it is revoked", async () => {
    stage().excuse(/status of 401/);
    const admin = await stage().signIn("/keys");
    await press(admin, "New key");
    await fill(admin, { "Who or what it is for": "night desk" });
    await press(admin, "Make the key");
    const key = await admin.getByRole("textbox", { name: "The new key" }).inputValue();
    await press(admin, "Close");
    await expectAccessible(admin);

    const page = await stage().open("/");
    await fill(page, { "Your key": key });
    await page.keyboard.press("Enter");
    await page.getByRole("navigation").waitFor();
    await page.getByRole("heading", { level: 1 }).waitFor();
    expect(await page.getByRole("navigation").innerText()).not.toMatch(/Keys|Webhooks/);

    await admin.getByRole("row", { name: "night desk" }).getByRole("button").click();
    await press(admin, "Revoke");
    await sees(admin, "Revoked");
    await page.reload();
    await sees(page, "That key no longer works");
  });

  test("the API reference lists every route, with the fields of each", async () => {
    const { paths } = await stage().api.get("/openapi.json");
    const page = await stage().open("/docs");
    await page.getByText("Ask for a plan").click();
    await page.getByText("Fields of goal").first().click();
    await sees(page, '"onTheSpot" | "deferred"');
    expect(await page.locator(".route").count()).toBe(Object.values<object>(paths).flatMap(Object.keys).length);
    await expectAccessible(page);
  });
});
