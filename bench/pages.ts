/** How the dispatcher's map copes with many sites, and what the driver's page weighs. Chromium draws with no GPU. */
import { Command } from "commander";
import type { Page } from "playwright-core";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { findChromium, HOW_TO_GET_ONE, launchChromium } from "../test/support/chromium.js";
import { clientOf } from "../test/support/client.js";
import { bytesLoaded } from "../test/support/page-weight.js";
import { MEAN_DEMAND, openTown } from "../test/support/town.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

const { sites } = new Command("npm run bench:pages --")
  .option("--sites <n>", "on the map", numberFlag(z.int().min(100).max(10_000)), 10_000)
  .parse()
  .opts();

const ROUNDS = 9;
/** The quota is what this many sites hold on average. */
const STOPS = 50;
const executablePath = findChromium();
if (executablePath === undefined) throw new Error(HOW_TO_GET_ONE);

/** Prints the median time of an action, and how much of it the page's own thread was at work. */
async function measure(page: Page, name: string, act: (round: number) => Promise<unknown>): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "TaskDuration")?.value ?? 0;
  const [waits, works]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const [busyBefore, start] = [await busySeconds(), performance.now()];
    await act(round);
    await page.evaluate("new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))");
    waits.push(performance.now() - start);
    works.push(1000 * ((await busySeconds()) - busyBefore));
  }
  const median = (values: number[]): string => values.sort((a, b) => a - b)[(ROUNDS - 1) / 2].toFixed(0);
  console.log(`${name}: ${median(waits)} ms, with ${median(works)} ms of the page's CPU`);
}

await withDeployment("postgres", { QUOTAROUTE_TILES_URL: "off" }, async ({ origin, adminKey, start }) => {
  await start(["serve"]);
  const admin = clientOf(origin, adminKey);
  await openTown(admin, "town", sites);
  const goal = { kind: "collect", quota: STOPS * MEAN_DEMAND };
  const { id } = await admin.post("/v1/plans", { depotId: "town", goal, effort: "quick" });
  await until("the plan is ready", async () => (await admin.get(`/v1/plans/${id}`)).status === "ready", 500);
  const browser = await launchChromium(executablePath);
  try {
    const phone = await browser.newPage();
    await phone.goto(`${origin}/drive/`);
    console.log(`the driver's page: ${((await bytesLoaded(phone)) / 1000).toFixed(1)} kB as sent`);
    await phone.close();

    const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, reducedMotion: "reduce" });
    await page.goto(`${origin}/#key=${adminKey}`);
    await page.waitForURL(/today$/);
    console.log(`${sites} sites, the median of ${ROUNDS} rounds`);
    async function open(screen: string): Promise<void> {
      await page.goto(`${origin}/#/depots/town/schedules`);
      await page.locator(".empty").waitFor();
      await page.goto(`${origin}/#/depots/town/${screen}`);
      await page.locator(".map canvas").waitFor();
    }
    await measure(page, "open a plan", () => open(`plans/${id}`));
    await measure(page, "open the sites", () => open("sites"));
    await measure(page, "point at a site", (round) => page.mouse.move(1000 + 9 * round, 430));
    await page.mouse.down();
    await measure(page, "one frame of a drag", (round) => page.mouse.move(1060 - 9 * round, 430));
    await page.mouse.up();
    await measure(page, "zoom, with its animation", async (round) => {
      const scale = await page.locator(".leaflet-control-scale").innerText();
      await page.keyboard.press(round % 2 ? "Equal" : "Minus");
      await page.locator(".leaflet-control-scale").getByText(scale, { exact: true }).waitFor({ state: "detached" });
    });
    await page.locator("input[type=search]").focus();
    await measure(page, "a key typed in the search", (round) => page.keyboard.press(round % 2 ? "Backspace" : "s"));
  } finally {
    await browser.close();
  }
});
