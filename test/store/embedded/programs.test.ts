import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openEmbeddedPostgres } from "../../../src/store/embedded/embedded-postgres.js";
import { unpackPrograms } from "../../../src/store/embedded/packaged-programs.js";
import { installedFolder, programsFor } from "../../../src/store/embedded/programs.js";
import { withConnection } from "../../../src/store/pool.js";

const root = mkdtempSync(path.join(tmpdir(), "quotaroute-test-"));
chmodSync(root, 0o755);

afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(root, { recursive: true }));

/** A folder of programs that only tell their version. */
function folderOf(version: string, names = ["initdb", "postgres", "pg_ctl"]) {
  const folder = path.join(root, `${version}-${names.length}`);
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o755);
  for (const name of names) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`, { mode: 0o755 });
  }
  return folder;
}

test("passes over another major version, half a server and a relative folder", () => {
  const right = folderOf("18.2 (Debian 18.2-1)");
  const wrong = [folderOf("15.18"), folderOf("19.0"), folderOf("18.1", ["postgres"]), path.relative(".", right), ""];
  expect(installedFolder(wrong)).toBeUndefined();
  expect(installedFolder([...wrong, right])).toBe(right);
});

test("takes the machine's own build before the copy from npm", async () => {
  const own = folderOf("18.4");
  vi.stubEnv("PATH", own);
  expect((await programsFor(root)).postgres).toBe(path.join(own, "postgres"));
});

test("data that the copy from npm wrote opens under the build that this machine prefers", async () => {
  const ask = async (sql: string) => {
    const postgres = await openEmbeddedPostgres(path.join(root, "data"));
    return withConnection(postgres.url, (client) => client.query(sql)).finally(() => postgres.close());
  };
  vi.stubEnv("PATH", await unpackPrograms(root));
  await ask("CREATE TABLE kept AS SELECT 'é' AS value");
  vi.unstubAllEnvs();
  expect((await ask("SELECT upper(value) FROM kept")).rows).toEqual([{ upper: "É" }]);
});
