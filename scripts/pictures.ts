/** `npm run pictures` takes the guide's pictures anew, from the example depot in the built service. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { BrowserContextOptions, Page } from "playwright-core";
import { withDeployment } from "../bench/with-deployment.js";
import type { Plan } from "../src/model/plan.js";
import { EXAMPLE_DEPOT } from "../src/operations/example/example-town.js";
import { findChromium, HOW_TO_GET_ONE, launchChromium } from "../test/support/chromium.js";
import { clientOf, type Client } from "../test/support/client.js";
import { dropFile, press, sees } from "../test/support/page-actions.js";

const DEPOT = "/v1/depots/example";
const DESK = { viewport: { width: 1280, height: 760 } };
const PHONE = { viewport: { width: 390, height: 780 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const PAINT_MS = 3_000;
const QUOTA_KG = 2_400;
const VANS = ["North", "South"].map((id) => ({ id, quota: QUOTA_KG / 2, capacity: 1_400, unloadSeconds: 600 }));

const executablePath = findChromium();
if (!executablePath) throw new Error(HOW_TO_GET_ONE);

/** It finds every address in two places near the depot. */
const geocoder = createServer((request, response) => {
  const address = new URL(request.url ?? "", "http://geocoder").searchParams.get("q");
  const places = Object.entries({ Larkfield: [0.008, 0.04], Westcroft: [-0.01, -0.05] }).map(
    ([district, [north, east]]) => ({
      display_name: `${address}, ${district}`,
      lat: EXAMPLE_DEPOT.lat + north,
      lon: EXAMPLE_DEPOT.lon + east,
      place_rank: 30,
    }),
  );
  response.end(JSON.stringify(places));
});
await once(geocoder.listen(0, "127.0.0.1").unref(), "listening");

type ReadyPlan = Plan & { id: string; startsAt: string };

/** The stream of its progress ends with the plan. */
async function ended(api: Client, planId: string): Promise<ReadyPlan> {
  await api.get(`/v1/plans/${planId}/events`);
  return api.get(`/v1/plans/${planId}`);
}

/** Each van has emptied its first two bins. */
async function runUnderWay(api: Client, plan: ReadyPlan): Promise<{ id: string; crews: { driverUrl: string }[] }> {
  const run = await api.post(`/v1/plans/${plan.id}/runs`, { startedAt: plan.startsAt });
  for (const { crewId, stops } of plan.tours) {
    const reports = stops
      .slice(0, 2)
      .map(({ siteId }, at) => ({ id: siteId, crewId, siteId, kind: "visited", value: 140 + 45 * at }));
    await api.post(`/v1/runs/${run.id}/reports`, { reports });
  }
  return run;
}

const settings = {
  QUOTAROUTE_TILES_URL: "off",
  QUOTAROUTE_RECOVERY_SECONDS: undefined,
  GEOCODER_URL: `http://127.0.0.1:${(geocoder.address() as AddressInfo).port}/search`,
};

await withDeployment("postgres", settings, async ({ origin, adminKey, start }) => {
  await start(["serve", "--example"]);
  const api = clientOf(origin, adminKey);
  const browser = await launchChromium(executablePath);
  const open = async (address: string, device: BrowserContextOptions): Promise<Page> => {
    const page = await browser.newPage({ ...device, locale: "en-GB", reducedMotion: "reduce" });
    page.setDefaultTimeout(300_000);
    await page.goto(address);
    await page.getByRole("heading", { level: 1 }).waitFor();
    return page;
  };
  const desk = await open(`${origin}/#key=${adminKey}`, DESK);
  async function take(
    name: string,
    screen: string,
    shows: string | RegExp,
    prepare?: () => Promise<unknown>,
  ): Promise<void> {
    await desk.goto(`${origin}/#/depots/example/${screen}`);
    await sees(desk, shows);
    await prepare?.();
    await desk.locator(".loading").first().waitFor({ state: "detached" });
    await desk.waitForTimeout(PAINT_MS);
    await desk.screenshot({ path: `docs/images/${name}.png` });
  }

  const [example] = (await api.get("/v1/plans")).items;
  await take("dispatcher", `plans/${(await ended(api, example.id)).id}`, "Chance of being done");
  await take("sites", "sites", "96 sites", async () => {
    await press(desk, "Select");
    for (const at of [0, 1, 3]) await desk.getByRole("checkbox").nth(at).check();
  });
  await take("figures", "figures", /\d kg/);
  await take("importing", "import", "The file lists", async () => {
    await dropFile(desk, [
      "Id;Name;Latitude;Longitude;Notes",
      "B001;Millbank superstore;52,6361;-1,1329;Gate code 4711",
      "B097;Canal basin;52,6450;-1,1400;",
    ]);
    await sees(desk, "What will change");
  });

  const request = { depotId: "example", goal: { kind: "collect", quota: QUOTA_KG }, crews: VANS, effort: "quick" };
  const plan = await ended(api, (await api.post("/v1/plans", request)).id);
  await take("changing", `plans/${plan.id}`, "Chance of being done", () =>
    press(desk, "Edit stops").then(() =>
      desk.getByRole("button", { name: "Done" }).evaluate((button) => button.scrollIntoView()),
    ),
  );
  const next = `${DEPOT}/sites/${plan.tours[0].stops[2].siteId}`;
  await api.put(next, { ...(await api.get(next)), address: "14 Weir Road", notes: "Gate code 4711" });
  const run = await runUnderWay(api, plan);
  await take("run", `runs/${run.id}`, "End run");
  const phone = await open(run.crews[0].driverUrl, PHONE);
  await sees(phone, "Gate code 4711");
  await phone.screenshot({ path: "docs/images/driver.png" });

  const { items: sites }: { items: { id: string }[] } = await api.get(`${DEPOT}/sites`);
  await api.post(`${DEPOT}/imports/sites`, ["id,visitEveryDays", ...sites.map(({ id }) => `${id},7`)].join("\n"));
  await take("weeks", "days-ahead", /Tomorrow|Mon/);

  await api.post(
    `${DEPOT}/imports/sites?missingPositions=wait`,
    "id,name,address,lat,lon\nB098,Scout hut,4 Mill Lane,,",
  );
  await take("positions", "positions/B098", "Places that were found", () => desk.getByRole("radio").first().check());
  await browser.close();
});
