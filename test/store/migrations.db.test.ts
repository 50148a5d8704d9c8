import { beforeEach, expect, test } from "vitest";
import { appliedMigrations, migrate, readMigrations } from "../../src/store/migrations.js";
import { withConnection } from "../../src/store/pool.js";
import { createTestDatabase } from "../support/test-database.js";

const first = { name: "1_first", checksum: "a", sql: "CREATE TABLE first (id int)" };
const second = { name: "2_second", checksum: "b", sql: "CREATE TABLE second (id int)" };

let url: string;
const applied = async () => (await withConnection(url, appliedMigrations)).map(({ name }) => name);

beforeEach(async () => {
  url = await createTestDatabase({ migrated: false });
});

test("processes that start at once apply each migration once", async () => {
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await applied()).toEqual((await readMigrations()).map(({ name }) => name));
});

test("a migration that fails leaves nothing of itself, and keeps those before it", async () => {
  const broken = { ...second, sql: `${second.sql}; SELECT 1 / 0` };
  await expect(migrate(url, [first, broken])).rejects.toThrow("2_second failed, and was undone: division by zero");
  expect(await applied()).toEqual(["1_first"]);
  await migrate(url, [first, second]);
  expect(await applied()).toEqual(["1_first", "2_second"]);
});

test("refuses a database from a newer release", async () => {
  await migrate(url, [first, second]);
  await expect(migrate(url, [first])).rejects.toThrow("newer release: it has the migration 2_second");
});

test("refuses a database whose migration differs from this release's", async () => {
  await migrate(url, [first]);
  await expect(migrate(url, [{ ...first, checksum: "c" }])).rejects.toThrow("another version of the migration 1_first");
});
