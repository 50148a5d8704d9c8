import { Option, type Command } from "commander";
import { z } from "zod";
import { InputError } from "../../model/input-error.js";
import { parse } from "../../model/parse.js";
import { keyInputSchema, roleSchema, type Key } from "../../operations/access/key.js";
import { createKey, listKeys, revokeKey } from "../../operations/access/keys.js";
import type { Context } from "../../operations/context.js";
import { SERVICE_LIMITS } from "../../operations/limits.js";
import { Refusal } from "../../operations/refusal.js";
import { openDatabase } from "../../store/database.js";
import { withDatabase } from "../database.js";
import { readSettings } from "../settings.js";
import { table } from "../views/table.js";

export function define(command: Command): void {
  const role = new Option("--role <role>", "what it may do").choices(roleSchema.options).default("dispatcher");
  command
    .command("create")
    .description("make a key, and print it this once")
    .addOption(role)
    .option("--name <name>", "who or what it is for")
    .option("--json", "print it with its id, as JSON")
    .action(create);
  command.command("list").description("list the keys, without their secrets").option("--json", "as JSON").action(list);
  command.command("revoke").description("revoke a key").argument("<id>", "its id, as list shows it").action(revoke);
}

async function create({ json, ...flags }: { json?: boolean }): Promise<void> {
  const input = parse(keyInputSchema, flags);
  const made = await withKeys((context) => createKey(context, input));
  console.error(`Made the ${made.role} key ${made.id}. Keep it now: it is stored only as a hash.`);
  console.log(json ? JSON.stringify(made) : made.key);
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const { items } = await withKeys((context) => listKeys(context, { limit: SERVICE_LIMITS.itemsPerPage }));
  const column = (title: string, cell: (key: Key) => string) => ({ title, align: "left", cell }) as const;
  const columns = [
    column("id", ({ id }) => id),
    column("role", ({ role }) => role),
    column("made", ({ createdAt }) => createdAt.slice(0, 10)),
    column("revoked", ({ revokedAt }) => revokedAt?.slice(0, 10) ?? ""),
    column("name", ({ name }) => name),
  ];
  if (json) console.log(JSON.stringify(items));
  else console.log(items.length > 0 ? table(items, columns) : "There are no keys yet.");
}

async function revoke(id: string): Promise<void> {
  parse(z.guid("give a key's id, as `quotaroute keys list` shows it"), id);
  await withKeys((context) => revokeKey(context, id));
  console.error(`Revoked ${id}.`);
}

/** It goes straight to the database and needs no key itself, so it is also the way back in when all are lost. */
function withKeys<Result>(use: (context: Pick<Context, "db" | "now">) => Promise<Result>): Promise<Result> {
  return withDatabase(readSettings(process.env), async (url) => {
    const db = openDatabase(url);
    try {
      return await use({ db, now: () => new Date() });
    } catch (error) {
      throw error instanceof Refusal ? new InputError({ message: error.message }) : error;
    } finally {
      await db.$disconnect();
    }
  });
}
