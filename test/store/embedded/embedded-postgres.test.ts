import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import os, { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openEmbeddedPostgres, type EmbeddedPostgres } from "../../../src/store/embedded/embedded-postgres.js";
import { withConnection } from "../../../src/store/pool.js";
import { isRunning, killWithChildren, postmasterPid } from "../../support/processes.js";
import { until } from "../../support/until.js";

// Like a home folder, it has mode 0700.
const home = mkdtempSync(path.join(tmpdir(), "quotaroute-test-"));
const folder = path.join(home, "my données");
const opened: EmbeddedPostgres[] = [];

async function open() {
  const postgres = await openEmbeddedPostgres(folder);
  opened.push(postgres);
  return postgres;
}

const ask = (url: string, sql: string) => withConnection(url, async (client) => (await client.query(sql)).rows);

afterEach(() => Promise.all(opened.splice(0).map((postgres) => postgres.close())));
afterAll(() => rmSync(home, { recursive: true }));

test("users that come at once to a new folder share one server, and the last to leave stops it", async () => {
  const [first, second] = await Promise.all([open(), open()]);
  expect(second.url).toBe(first.url);
  const pid = postmasterPid(folder);
  await first.close();
  expect(await ask(second.url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  await second.close();
  expect(isRunning(pid)).toBe(false);
});

test("speaks UTF-8 and UTC, listens on loopback alone, and wants its password", async () => {
  const { url } = await open();
  const sql = `SELECT upper('é') AS upper, length('🚲') AS length, current_setting('timezone') AS zone,
    current_setting('listen_addresses') AS listens, current_setting('unix_socket_directories') AS sockets`;
  expect(await ask(url, sql)).toEqual([{ upper: "É", length: 1, zone: "UTC", listens: "127.0.0.1", sockets: "" }]);
  const wrong = Object.assign(new URL(url), { password: "wrong" }).href;
  await expect(ask(wrong, "SELECT 1")).rejects.toThrow("password authentication failed");
});

test("comes back at the same address, with what was committed, after kill -9", async () => {
  const { url } = await open();
  await ask(url, "CREATE TABLE kept AS SELECT 7 AS value");
  killWithChildren(postmasterPid(folder));
  const rows = await until("it is back", () => ask(url, "SELECT value FROM kept").catch(() => undefined));
  expect(rows).toEqual([{ value: 7 }]);
});

test("waits for its port if that is taken when it comes back", async () => {
  const { url } = await open();
  const pid = postmasterPid(folder);
  killWithChildren(pid);
  // Without yielding, so that the port is taken before the loss is noticed.
  while (isRunning(pid));
  const squatter = createServer((socket) => socket.destroy()).listen(Number(new URL(url).port), "127.0.0.1");
  const log = path.join(folder, "postgres.log");
  await until("a start has failed", () => readFileSync(log, "utf8").includes("could not bind"));
  squatter.close();
  expect(await until("it is back", () => ask(url, "SELECT 1 AS one").catch(() => undefined))).toEqual([{ one: 1 }]);
});

test.each([
  ["names a process that is not Postgres", `${process.pid}\n/elsewhere\n0\n5432\n`],
  ["is empty", ""],
])("starts although the pid file %s", async (_, content) => {
  await (await open()).close();
  const file = path.join(folder, "postgres", "cluster", "postmaster.pid");
  writeFileSync(file, content);
  utimesSync(file, 0, 0);
  expect(await ask((await open()).url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("names the setting when the folder cannot be made", async () => {
  writeFileSync(path.join(home, "file"), "");
  await expect(openEmbeddedPostgres(path.join(home, "file", "data"))).rejects.toThrow(/^QUOTAROUTE_DATA: cannot use/);
});

test("tells a user with no name what to do", async () => {
  vi.spyOn(os, "userInfo").mockImplementationOnce(() => {
    throw new Error("uv_os_get_passwd returned ENOENT");
  });
  await expect(openEmbeddedPostgres(path.join(home, "nameless"))).rejects.toThrow("Add it to /etc/passwd");
});
