import type { Logger } from "pino";
import { InputError } from "../model/input-error.js";
import { whyUnopened } from "../store/database-url.js";
import { openEmbeddedPostgres } from "../store/embedded/embedded-postgres.js";
import { migrate } from "../store/migrations.js";
import { connect } from "../store/pool.js";
import type { Settings } from "./settings.js";

type Use<T> = (databaseUrl: string) => Promise<T>;

/** Runs `use` on the database that the settings name, brought up to this release. */
export function withDatabase<T>(settings: Settings, use: Use<T>, log?: Logger): Promise<T> {
  const migrateAndUse: Use<T> = (databaseUrl) => migrate(databaseUrl).then(() => use(databaseUrl));
  return withDatabaseAsItIs(settings, migrateAndUse, log);
}

/** The embedded Postgres is found if it runs, and otherwise started for as long as `use` takes. */
export async function withDatabaseAsItIs<T>(settings: Settings, use: Use<T>, log?: Logger): Promise<T> {
  if (settings.DATABASE_URL !== undefined) {
    await checkConnection(settings.DATABASE_URL);
    return use(settings.DATABASE_URL);
  }
  const embedded = await openEmbeddedPostgres(settings.QUOTAROUTE_DATA, log);
  try {
    return await use(embedded.url);
  } finally {
    await embedded.close();
  }
}

async function checkConnection(databaseUrl: string): Promise<void> {
  try {
    await (await connect(databaseUrl)).end();
  } catch (error) {
    throw new InputError({ field: "DATABASE_URL", message: whyUnopened(databaseUrl, error as Error) });
  }
}
