import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { openEmbeddedPostgres } from "../../src/store/embedded/embedded-postgres.js";
import { runCommand, startCommand, type Command } from "../support/command.js";
import { isRunning, postmasterPid } from "../support/processes.js";
import { clientOf } from "../support/client.js";

describe("the life of an installation", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-test-"));
  const settings = { PORT: 0, QUOTAROUTE_DATA: path.join(folder, "data") };
  const backupFile = path.join(folder, "backup.gz");
  const started: Command[] = [];
  let key: string;

  async function serve(more = {}) {
    const command = startCommand(["serve", "--example"], { ...settings, ...more });
    started.push(command);
    const [, origin] = await command.prints("stdout", /running at (\S+)[^]*key/);
    return { ...command, origin };
  }

  const depotsAt = async (origin: string) => (await clientOf(origin, key).get("/v1/depots")).items;

  afterAll(async () => {
    await Promise.all(started.map((command) => command.stop()));
    rmSync(folder, { recursive: true });
  });

  test("the first start plans the example and shows a key, and Ctrl-C leaves no process", async () => {
    const first = await serve();
    const [, link] = await first.prints("stdout", /Sign in: +\S+#(\S+)/);
    const signIn = new URLSearchParams(link);
    key = signIn.get("key")!;
    const plan = await clientOf(first.origin, key).get(`/v1/plans/${signIn.get("plan")}`);
    expect(first.output.stdout).toMatch(new RegExp(`^ *1 +${plan.tours[0].stops[0].siteId} `, "m"));

    const postgres = postmasterPid(settings.QUOTAROUTE_DATA);
    expect(await first.stop("SIGINT")).toBe(0);
    expect(isRunning(postgres)).toBe(false);
    expect(first.logs().at(-1)).toMatchObject({ level: "info", msg: "Stopped" });
    expect(first.output.stderr).not.toContain(key);
  });

  test("a backup is made with the service stopped, for its owner alone", async () => {
    expect(await runCommand(["backup", backupFile], settings)).toMatchObject({ code: 0 });
    expect(statSync(backupFile).mode & 0o777).toBe(0o600);
  });

  test("later starts find everything, take over the Postgres of a killed one, and leave a deleted example deleted", async () => {
    const second = await serve();
    expect(second.output.stdout).not.toContain("qr_key_");
    await clientOf(second.origin, key).delete("/v1/depots/example");
    const postgres = postmasterPid(settings.QUOTAROUTE_DATA);
    await second.stop("SIGKILL");

    const third = await serve();
    expect(postmasterPid(settings.QUOTAROUTE_DATA)).toBe(postgres);
    expect(await depotsAt(third.origin)).toEqual([]);
    await third.stop();
    expect(isRunning(postgres)).toBe(false);
  });

  test("a kill of `npm start`, which reaches npm's shell alone, stops the service too", async () => {
    const shell = ["sh", "-c", '"$0" scripts/start.js; exit'];
    const command = startCommand([], { ...settings, npm_lifecycle_event: "start" }, shell);
    await command.prints("stdout", /running at/);
    const postgres = postmasterPid(settings.QUOTAROUTE_DATA);
    await command.stop("SIGTERM");
    expect(isRunning(postgres)).toBe(false);
  });

  test("the backup moves depots and keys to an outside Postgres", async ({ onTestFinished }) => {
    const outside = await openEmbeddedPostgres(path.join(folder, "outside"));
    onTestFinished(() => outside.close());
    expect(await runCommand(["restore", backupFile], { DATABASE_URL: outside.url })).toMatchObject({ code: 0 });
    const moved = await serve({ DATABASE_URL: outside.url });
    expect(await depotsAt(moved.origin)).toMatchObject([{ id: "example" }]);
    await moved.stop();
  });

  test("a backup of a folder with no database is refused, and makes none", async () => {
    const QUOTAROUTE_DATA = path.join(folder, "mistyped");
    const { code, stderr } = await runCommand(["backup", backupFile], { QUOTAROUTE_DATA });
    expect([code, stderr]).toEqual([2, expect.stringContaining("there is no database in")]);
    expect(statSync(QUOTAROUTE_DATA, { throwIfNoEntry: false })).toBeUndefined();
  });
});
