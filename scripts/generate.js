// Writes the Prisma client to src/store/generated.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const cli = createRequire(import.meta.url).resolve("prisma/build/index.js");

execFileSync(process.execPath, [cli, "generate", "--schema", "prisma/schema", "--no-hints"], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  stdio: "inherit",
  // Generating never runs the schema engine. Naming any executable keeps the CLI from downloading one.
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
});
