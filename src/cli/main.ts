#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { InputError } from "../model/input-error.js";
import { RoadEngineError } from "../travel/road-engine.js";

interface Entry {
  summary: string;
  /** Only the command that is asked for is loaded, so that planning does not wait for the service's code. */
  load: () => Promise<{ define: (command: Command) => void }>;
}

const COMMANDS: Record<string, Entry> = {
  plan: { summary: "plan the tours that reach a quota soonest", load: () => import("./commands/plan.js") },
  simulate: { summary: "play a plan through many days", load: () => import("./commands/simulate.js") },
  backtest: { summary: "replay past days against a plan from means", load: () => import("./commands/backtest.js") },
  serve: { summary: "run the API, the pages and the workers", load: () => import("./commands/serve.js") },
  worker: { summary: "run more workers on the same database", load: () => import("./commands/worker.js") },
  keys: { summary: "make, list and revoke the keys to the API", load: () => import("./commands/keys.js") },
  backup: { summary: "write the whole database to one file", load: () => import("./commands/backup.js") },
  restore: { summary: "fill a database from a backup", load: () => import("./commands/restore.js") },
};

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

async function main(args: string[]): Promise<void> {
  const { version, description } = createRequire(import.meta.url)("quotaroute/package.json") as Record<string, string>;
  const program = new Command("quotaroute").description(description).version(version).exitOverride();
  const wanted = args.find((arg) => Object.hasOwn(COMMANDS, arg));
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  await program.parseAsync(args, { from: "user" });
}

function exitCodeAfter(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  console.error(error instanceof InputError || error instanceof RoadEngineError ? `error: ${error.message}` : error);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
}

// A reader that has seen enough, as `head` does, closes the pipe. That is no fault of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

// The exit code is set, and exit() is not called, so that a long output is written to its end.
await main(process.argv.slice(2)).catch((error: unknown) => (process.exitCode = exitCodeAfter(error)));
