import dns from "node:dns";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readSettings } from "../../src/cli/settings.js";
import { findKey } from "../../src/store/access/find-key.js";
import { isOutage } from "../../src/store/database-errors.js";
import { whyUnopened } from "../../src/store/database-url.js";
import { openDatabase, ping, transact } from "../../src/store/database.js";
import { withConnection } from "../../src/store/pool.js";
import { freePort } from "../support/free-port.js";
import { createTestDatabase } from "../support/test-database.js";

function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-socket-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What a model's query, a raw one and a transaction each fail with. */
async function failuresOn(url: string) {
  const db = openDatabase(url);
  onTestFinished(() => db.$disconnect());
  const attempts = [findKey(db, { hash: "none" }), ping(db), transact(db, (tx) => findKey(tx, { hash: "none" }))];
  return Promise.all(attempts.map((attempt) => attempt.catch((error: unknown) => error)));
}

test.skipIf(process.platform === "win32")("each of libpq's ways to name a socket opens the database", async () => {
  const { username, password, port, pathname } = new URL(await createTestDatabase({ migrated: false }));
  const folder = temporaryFolder();
  const relay = createServer((client) => client.pipe(connect(Number(port), "127.0.0.1")).pipe(client));
  await once(relay.listen(path.join(folder, ".s.PGSQL.5432")), "listening");
  onTestFinished(() => void relay.close());

  for (const DATABASE_URL of [
    `postgresql://${username}:${password}@${pathname}?host=${folder}`,
    `postgresql://${pathname}?host=${folder}&user=${username}&password=${password}`,
    `postgres://${username}:${password}@${encodeURIComponent(folder)}${pathname}`,
  ]) {
    const { rows } = await withConnection(readSettings({ DATABASE_URL }).DATABASE_URL!, (client) =>
      client.query("SELECT current_database() AS name, current_setting('timezone') AS zone"),
    );
    expect(rows).toEqual([{ name: pathname.slice(1), zone: "UTC" }]);
  }
});

test.each(["ENOTFOUND", "EAI_AGAIN", "EHOSTUNREACH", "ENETUNREACH"])("%s is an outage", async (code) => {
  const port = await freePort();
  const lookup = vi.spyOn(dns, "lookup").mockImplementation((...args: any[]) => {
    setImmediate(
      args.at(-1),
      Object.assign(new Error(`getaddrinfo ${code}`), { code, errno: -1, syscall: "getaddrinfo" }),
    );
  });
  onTestFinished(() => lookup.mockRestore());
  expect((await failuresOn(`postgresql://user@localhost:${port}/routes`)).map(isOutage)).toEqual([true, true, true]);
  expect(lookup).toHaveBeenCalled();
});

test("a socket that is gone is an outage, and a missing file is not", async () => {
  const failures = await failuresOn(`postgresql://user@/routes?host=${temporaryFolder()}`);
  expect(failures.map(isOutage)).toEqual([true, true, true]);
  expect(isOutage({ code: "ENOENT", syscall: "open" })).toBe(false);
});

test("a certificate that is not trusted is refused with both cures, and without the password", () => {
  const error = Object.assign(new Error("self-signed certificate"), { code: "DEPTH_ZERO_SELF_SIGNED_CERT" });
  expect(whyUnopened("postgresql://user:secret@db:5433/routes?sslmode=verify-full", error)).toMatch(
    /^cannot open db:5433\/routes: self-signed certificate\. .*sslrootcert=FILE.*sslmode=no-verify$/,
  );
});
