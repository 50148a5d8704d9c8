import type { Command } from "commander";
import express from "express";
import { z } from "zod";
import { probes } from "../../api/operating/probes.js";
import { numberFlag } from "../number-flag.js";
import { runService } from "../service/run-service.js";
import { readSettings } from "../settings.js";

export function define(command: Command): void {
  command
    .option("--port <port>", "answer /healthz, /readyz and /metrics there", numberFlag(z.int().min(0).max(65_535)))
    .action(({ port }: { port?: number }) =>
      runService(readSettings(process.env), {
        workers: true,
        http: port === undefined ? undefined : { port, open: (operating) => express().use(probes(operating)) },
      }),
    );
}
