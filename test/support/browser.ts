import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { findChromium, HOW_TO_GET_ONE, launchChromium } from "./chromium.js";
import { clientOf } from "./client.js";
import { startCommand } from "./command.js";
import { createTestDatabase } from "./test-database.js";

export const DESKTOP = { viewport: { width: 1360, height: 860 } };
export const PHONE = { viewport: { width: 390, height: 760 }, isMobile: true, hasTouch: true };

/** For `expect.poll`, whose own second would not do on a busy machine. */
export const POLL = { timeout: 45_000 };

const ADMIN_KEY = "admin-key-for-the-browser";

export type Stage = Awaited<ReturnType<typeof setStage>>;

/**
 * A suite with real Chromium and the built service as a real process, tiles off. Every test in it also fails on an
 * error in a console, a request to another origin, or a secret in an address, a Referer or the log.
 */
export function describeInBrowser(name: string, define: (stage: () => Stage) => void) {
  const executablePath = findChromium();
  if (executablePath === undefined) {
    process.stderr.write(`Skipping "${name}". ${HOW_TO_GET_ONE}\n`);
    return test.skip(name);
  }
  describe(name, () => {
    let browser: Browser | undefined;
    let stage: Stage;
    beforeAll(async () => {
      browser = await launchChromium(executablePath);
      stage = await setStage(browser);
    });
    afterEach(() => stage.clear());
    afterAll(() => Promise.all([browser?.close(), stage?.service.stop()]));
    define(() => stage);
  });
}

async function setStage(browser: Browser) {
  const service = startCommand(["serve"], {
    PORT: 0,
    DATABASE_URL: await createTestDatabase(),
    QUOTAROUTE_ADMIN_KEY: ADMIN_KEY,
    QUOTAROUTE_TILES_URL: "off",
    QUOTAROUTE_WEBHOOK_ALLOW: "127.0.0.1",
  });
  const [origin] = await service.prints("stdout", /http:\/\/127\.0\.0\.1:\d+/);
  const faults: string[] = [];
  const excused: RegExp[] = [];
  const addresses: string[] = [];
  const secrets = new Set([ADMIN_KEY]);

  /** Opens an address in a browser profile of its own. */
  async function open(address: string, device: BrowserContextOptions = DESKTOP) {
    const context = await browser.newContext({ ...device, timezoneId: "Asia/Tokyo", reducedMotion: "reduce" });
    context.setDefaultTimeout(POLL.timeout);
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      const { referer, authorization } = request.headers();
      if (authorization) secrets.add(authorization.replace("Bearer ", ""));
      addresses.push(request.url().split("#")[0], referer ?? "");
      if (new URL(request.url()).origin !== origin) faults.push(`A request went to ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(new URL(address, origin).href);
    return page;
  }

  return {
    origin,
    service,
    api: clientOf(origin, ADMIN_KEY),
    adminKey: ADMIN_KEY,
    open,
    /** Follows the sign-in link, and then goes to a screen. */
    async signIn(screen?: string, device?: BrowserContextOptions) {
      const page = await open(`/#key=${ADMIN_KEY}`, device);
      await page.getByRole("heading", { level: 1 }).waitFor();
      if (screen) await page.goto(`${origin}/#${screen}`);
      return page;
    },
    /** Chromium itself logs each request that fails. A test that provokes one says so. */
    excuse: (fault: RegExp) => excused.push(fault),
    async clear() {
      const [seen, excuses] = [faults.splice(0), excused.splice(0)];
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(seen.filter((fault) => !excuses.some((excuse) => excuse.test(fault)))).toEqual([]);
      const exposed = addresses.join("\n") + service.output.stderr;
      expect([...secrets].filter((secret) => exposed.includes(secret))).toEqual([]);
    },
  };
}

/** Fails on any serious or critical finding of axe-core, and on a page that scrolls sideways. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'], preload: false })",
  );
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(page.viewportSize()!.width);
}
