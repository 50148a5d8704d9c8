import path from "node:path";
import { expect, test } from "vitest";
import { readSettings } from "../../src/cli/settings.js";

test("with nothing set, or set to nothing, the service is on loopback with the embedded Postgres", () => {
  const settings = readSettings({ PORT: "", DATABASE_URL: " " });
  expect(settings).toMatchObject({ HOST: "127.0.0.1", PORT: 3000, QUOTAROUTE_DATA: path.resolve(".quotaroute") });
  expect([settings.DATABASE_URL, settings.REDIS_URL]).toEqual([undefined, undefined]);
});

test.each(["http", "80.5", "-1", "65536"])("PORT=%s is refused with the range", (PORT) => {
  expect(() => readSettings({ PORT })).toThrow(/^PORT: must be a whole number from 0 to 65535$/);
});

test("every wrong setting is named at once, and no password is repeated", () => {
  const read = () => readSettings({ DATABASE_URL: "mysql://me:hunter2@db/x", REDIS_URL: "localhost:6379" });
  expect(read).toThrow(/DATABASE_URL: must be an address.*REDIS_URL: must be an address/);
  expect(read).not.toThrow("hunter2");
});
