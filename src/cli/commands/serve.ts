import type { Command } from "commander";
import { createFront } from "../../api/operating/front.js";
import { ensureAdminKey } from "../../operations/access/ensure-admin-key.js";
import { runService } from "../service/run-service.js";
import { readSettings, tilesOf } from "../settings.js";

export function define(command: Command): void {
  command.option("--no-workers", "answer requests, and leave the jobs to `quotaroute worker`").action(serve);
}

async function serve({ workers }: { workers: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  await runService(settings, {
    workers,
    http: {
      port: settings.PORT,
      async open(operating, origin) {
        const madeKey = await ensureAdminKey(operating.context, settings.QUOTAROUTE_ADMIN_KEY);
        console.log(`quotaroute is running at ${origin}`);
        if (madeKey) console.log(`Admin key: ${madeKey}`);
        return createFront(operating, settings.QUOTAROUTE_RATE_LIMIT, tilesOf(settings));
      },
    },
  });
}
