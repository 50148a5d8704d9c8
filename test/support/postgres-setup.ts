/** Vitest's global set-up for `*.db.test.ts`: one real Postgres, with a migrated template to clone. */
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { openEmbeddedPostgres } from "../../src/store/embedded/embedded-postgres.js";
import { migrate } from "../../src/store/migrations.js";
import { withConnection } from "../../src/store/pool.js";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

export default async function setup(project: TestProject) {
  const folder = await mkdtemp(path.join(tmpdir(), "quotaroute-test-"));
  const postgres = await openEmbeddedPostgres(folder);
  const tearDown = async () => {
    await postgres.close();
    await rm(folder, { recursive: true, force: true });
  };
  try {
    await withConnection(postgres.url, async (client) => {
      // Nothing here outlives the tests, so nothing need wait for the disk.
      await client.query("ALTER SYSTEM SET fsync = off");
      await client.query("SELECT pg_reload_conf()");
      await client.query("CREATE DATABASE migrated");
    });
    await migrate(Object.assign(new URL(postgres.url), { pathname: "/migrated" }).href);
  } catch (error) {
    await tearDown();
    throw error;
  }
  project.provide("postgresUrl", postgres.url);
  return tearDown;
}
