/** `npm test`: sets up what is missing, runs vitest with the arguments given, and ends with the count. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { installWhatIsMissing } from "./install.js";
import { binOf, ROOT } from "./tools.js";

const NO_REDIS = `There is no redis-server on PATH. Install one ("apt-get install redis-server", "brew install redis")`;

const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis && ["true", "1"].includes(process.env.CI)) {
  console.log(`${NO_REDIS}: with CI=true, the Redis backend must be tested.\n0 passed, 1 failed`);
  process.exit(1);
}

installWhatIsMissing({ dev: true });
await import("./build.js");
await import("./postgres.js");

const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-results-"));
const resultsFile = path.join(folder, "results.json");
const args = process.argv.slice(2);
const reporters = [
  ...(args.some((arg) => arg.startsWith("--reporter")) ? [] : ["--reporter=default"]),
  "--reporter=./scripts/count-reporter.js",
];
// Ctrl-C reaches vitest as well, which then stops its servers. This process waits for that.
process.on("SIGINT", () => undefined);
const { status } = spawnSync(process.execPath, [binOf("vitest"), "run", ...reporters, ...args], {
  cwd: ROOT,
  stdio: "inherit",
  env: { ...process.env, TEST_COUNTS_FILE: resultsFile },
});
const { passed = 0, failed = 0 } = existsSync(resultsFile) ? JSON.parse(readFileSync(resultsFile, "utf8")) : {};
rmSync(folder, { recursive: true });

if (!hasRedis) console.log(`SKIPPED: the tests of the Redis backend. ${NO_REDIS} to run them.`);
// A file that cannot be loaded fails the run, though none of its tests has.
console.log(`${passed} passed, ${status === 0 ? failed : Math.max(failed, 1)} failed`);
process.exitCode = status ?? 1;
