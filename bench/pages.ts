/** How the dispatcher's map copes with many sites, and what the driver's page weighs. Chromium draws with no GPU. */
import { Command } from "commander";
import type { Page } from "playwright-core";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { findChromium, HOW_TO_GET_ONE, launchChromium } from "../test/support/chromium.js";
import { clientOf } from "../test/support/client.js";
import { bytesLoaded } from "../test/support/page-weight.js";
import { openTown } from "../test/support/town.js";
import { withDeployment } from "./with-deployment.js";

const { sites } = new Command("npm run bench:pages --")
  .option("--sites <n>", "on the map", numberFlag(z.int().min(100).max(10_000)), 10_000)
  .parse()
  .opts();

const ROUNDS = 9;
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
  await openTown(clientOf(origin, adminKey), "town", sites);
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
    await measure(page, "open the map", async () => {
      await page.goto(`${origin}/#/depots/town/plans`);
      await page.locator(".empty").waitFor();
      await page.goto(`${origin}/#/depots/town/sites`);
      await page.locator(".map canvas").waitFor();
    });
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
