import { existsSync } from "node:fs";
import path from "node:path";
import { requireFitNode } from "./node-version.js";
import { readJson, ROOT, run } from "./tools.js";

/** Installs what the lock file names and `node_modules` lacks. `dev` includes the tools that build and test. */
export function installWhatIsMissing({ dev }) {
  requireFitNode();
  const wanted = Object.entries(readJson("package-lock.json").packages).filter(
    ([folder, entry]) => folder !== "" && !entry.optional && (dev || !(entry.dev || entry.devOptional)),
  );
  if (wanted.every(([folder, { version }]) => installedVersion(folder) === version)) return;

  console.error("Installing dependencies…");
  // The flags overrule whatever the calling npm passes down, as a global install or NODE_ENV=production does.
  const args = ["install", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--include=optional"];
  args.push(dev ? "--include=dev" : "--omit=dev", "--global=false", "--location=project", "--dry-run=false");
  // On Node 20, npm would warn of a part of Prisma's command line that wants Node 22, and is never run here.
  args.push("--loglevel=error");
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) run(process.execPath, [npm, ...args, "--prefix", ROOT]);
  else run("npm", args, { shell: process.platform === "win32" });
}

function installedVersion(folder) {
  return existsSync(path.join(ROOT, folder, "package.json")) ? readJson(folder, "package.json").version : undefined;
}
