import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { withConnection } from "../../src/store/pool.js";

/** The address of a new database, for a `*.db.test.ts` file. It goes with the server when the tests end. */
export async function createTestDatabase({ migrated = true } = {}): Promise<string> {
  const server = inject("postgresUrl");
  if (server === undefined) throw new Error("Only a file named *.db.test.ts has a Postgres");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await withConnection(server, (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${migrated ? "migrated" : "template0"}`),
  );
  return Object.assign(new URL(server), { pathname: `/${name}` }).href;
}
