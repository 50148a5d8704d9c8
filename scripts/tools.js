/** Runs the project's own tools with Node alone, so that no shell or PATH is involved. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readJson(...segments) {
  return JSON.parse(readFileSync(path.join(ROOT, ...segments), "utf8"));
}

/** The script behind a package's command. */
export function binOf(packageName, command = packageName) {
  return path.join(
    ROOT,
    "node_modules",
    packageName,
    readJson("node_modules", packageName, "package.json").bin[command],
  );
}

/** Its output goes to stderr, since `npm pack` prints its result on stdout. A failure ends this process too. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
