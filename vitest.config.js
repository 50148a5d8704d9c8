import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const NEEDS_POSTGRES = "test/**/*.db.test.ts";

export default defineConfig({
  test: {
    // Only a guard against a hang: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default keeps a core free, but many tests mostly wait for a server or a browser.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    // Loading the service anew for each file would take a sixth of the time.
    isolate: false,
    projects: [
      { extends: true, test: { name: "plain", include: ["test/**/*.test.ts"], exclude: [NEEDS_POSTGRES] } },
      { extends: true, test: { name: "db", include: [NEEDS_POSTGRES], globalSetup: "test/support/postgres-setup.ts" } },
    ],
  },
});
