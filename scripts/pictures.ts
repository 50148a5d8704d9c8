/** `npm run pictures` takes the guide's pictures anew, from the example depot in the built service. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { BrowserContextOptions, Page } from "playwright-core";
import { withDeployment } from "../bench/with-deployment.js";
import { EXAMPLE_DEPOT } from "../src/operations/example/example-town.js";
import { findChromium, HOW_TO_GET_ONE, launchChromium } from "../test/support/chromium.js";
import { clientOf, type Client } from "../test/support/client.js";
import { dropFile, press, sees } from "../test/support/page-actions.js";
import { until } from "../test/support/until.js";

const DEPOT = "/v1/depots/example";
const DESK = { viewport: { width: 1280, height: 760 } };
const PHONE = { viewport: { width: 390, height: 700 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const QUOTA_KG = 2_400;
const VANS = ["North", "South"].map((id) => ({ id, capacity: 900, unloadSeconds: 600 }));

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

async function readyPlan(api: Client, request: object): Promise<any> {
  const { id } = await api.post("/v1/plans", {
    depotId: "example",
    goal: { kind: "collect", quota: QUOTA_KG },
    ...request,
  });
  await until("the plan is ready", async () => (await api.get(`/v1/plans/${id}`)).status === "ready", 500);
  return api.get(`/v1/plans/${id}`);
}

/** Each van has emptied its first two bins. */
async function runUnderWay(api: Client, plan: any): Promise<any> {
  const run = await api.post(`/v1/plans/${plan.id}/runs`);
  for (const { crewId, stops } of plan.tours) {
    const reports = stops
      .slice(0, 2)
      .map(({ siteId }: any, at: number) => ({ id: siteId, crewId, siteId, kind: "visited", value: 140 + 45 * at }));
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
    page.setDefaultTimeout(120_000);
    await page.goto(address);
    await page.getByRole("heading", { level: 1 }).waitFor();
    return page;
  };
  const desk = await open(`${origin}/#key=${adminKey}`, DESK);
  async function take(name: string, screen: string, prepare?: () => Promise<unknown>): Promise<void> {
    await desk.goto(`${origin}/#/depots/example/${screen}`);
    await desk.reload({ waitUntil: "networkidle" });
    await prepare?.();
    await desk.screenshot({ path: `docs/images/${name}.png` });
  }

  await take("dispatcher", `plans/${(await readyPlan(api, { goal: { kind: "collect", quota: QUOTA_KG / 2 } })).id}`);
  await take("sites", "sites");
  await take("figures", "figures");
  await take("importing", "import", async () => {
    await dropFile(desk, [
      "Bin;Name;Latitude;Longitude;Notes",
      "B001;Millbank superstore;52,6361;-1,1329;Gate code 4711",
      "B097;Canal basin;52,6450;-1,1400;",
    ]);
    await sees(desk, "What will change");
  });

  const plan = await readyPlan(api, { crews: VANS });
  await take("changing", `plans/${plan.id}`, () =>
    press(desk, "Edit stops").then(() =>
      desk.getByRole("button", { name: "Done" }).evaluate((button) => button.scrollIntoView()),
    ),
  );
  const next = `${DEPOT}/sites/${plan.tours[0].stops[2].siteId}`;
  await api.put(next, { ...(await api.get(next)), address: "14 Weir Road", notes: "Gate code 4711" });
  const run = await runUnderWay(api, plan);
  await take("run", `runs/${run.id}`);
  const phone = await open(run.crews[0].driverUrl, PHONE);
  await sees(phone, "Gate code 4711");
  await phone.screenshot({ path: "docs/images/driver.png" });

  const { items: sites } = await api.get(`${DEPOT}/sites`);
  await api.post(`${DEPOT}/imports/sites`, ["id,visitEveryDays", ...sites.map(({ id }: any) => `${id},7`)].join("\n"));
  await take("weeks", "days-ahead");

  await api.post(
    `${DEPOT}/imports/sites?missingPositions=wait`,
    "id,name,address,lat,lon\nB098,Scout hut,4 Mill Lane,,",
  );
  await take("positions", "positions/B098", () => desk.getByRole("radio").first().check());
  await browser.close();
});
