import { expect, test } from "vitest";
import { withConnection } from "../../src/store/pool.js";
import { schemaDrift } from "../support/schema-drift.js";
import { createTestDatabase } from "../support/test-database.js";

test("the migrations make exactly the Prisma schema", async () => {
  // On failure, the difference that is shown is the SQL of the missing migration.
  expect(await schemaDrift(await createTestDatabase())).toBe("");
});

test.each([
  ["a missing column", "ALTER TABLE outbox DROP last_error", /ADD COLUMN\s+"last_error"/],
  ["another type", "ALTER TABLE outbox ALTER attempts TYPE bigint", /"attempts" SET DATA TYPE INTEGER/],
  ["a missing index", "DROP INDEX outbox_kind_subject_id_idx", /CREATE INDEX "outbox_kind_subject_id_idx"/],
  ["a table too many", "CREATE TABLE extra (id int)", /DROP TABLE "extra"/],
])("the comparison notices %s", async (_, change, mend) => {
  const url = await createTestDatabase();
  await withConnection(url, (client) => client.query(change));
  expect(await schemaDrift(url)).toMatch(mend);
});
