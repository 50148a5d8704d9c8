import type { Command } from "commander";
import type { Express } from "express";
import { createFront } from "../../api/operating/front.js";
import type { Operating } from "../../api/operating/probes.js";
import { ensureAdminKey } from "../../operations/access/ensure-admin-key.js";
import { loadExample } from "../../operations/example/load-example.js";
import { isUnused } from "../../store/operating/is-unused.js";
import { runService } from "../service/run-service.js";
import { addressView, exampleView } from "../service/welcome.js";
import { readSettings, tilesOf } from "../settings.js";

interface Flags {
  workers: boolean;
  example?: boolean;
}

export function define(command: Command): void {
  command
    .option("--no-workers", "answer requests, and leave the jobs to `quotaroute worker`")
    .option("--example", "load and plan a made-up depot, if the embedded database is new")
    .action(serve);
}

async function serve({ workers, example }: Flags): Promise<void> {
  const settings = readSettings(process.env);

  async function open(operating: Operating, origin: string): Promise<Express> {
    const { context, stopping } = operating;
    const wantsExample = example && settings.DATABASE_URL === undefined && (await isUnused(context.db));
    const examplePlanId = wantsExample ? (await loadExample(context)).planId : undefined;
    const madeKey = await ensureAdminKey(context, settings.QUOTAROUTE_ADMIN_KEY);
    const address = addressView({ origin, madeKey, examplePlanId });
    if (examplePlanId === undefined || !workers) console.log(address);
    else {
      // The address comes last, where the eye is, and whatever becomes of the example.
      void exampleView(context, examplePlanId, stopping)
        .catch((error: Error) => `The example cannot be shown: ${error.message}`)
        .then((tour) => console.log(`\n${tour}\n\n${address}`));
    }
    return createFront(operating, {
      requestsPerMinute: settings.QUOTAROUTE_RATE_LIMIT,
      tiles: tilesOf(settings),
      corsOrigins: settings.QUOTAROUTE_CORS_ORIGINS,
    });
  }

  await runService(settings, { workers, http: { port: settings.PORT, open } });
}
