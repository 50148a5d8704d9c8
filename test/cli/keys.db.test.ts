import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.js";
import { startTestService } from "../support/test-service.js";

test("a key made on the command line opens the API, is listed without its secret, and can be revoked", async () => {
  const service = await startTestService({ workers: false });
  onTestFinished(() => service.close());
  const keys = (...args: string[]) => runCommand(["keys", ...args], { DATABASE_URL: service.context.databaseUrl });

  const key = (await keys("create", "--role", "admin", "--name", "night desk")).stdout.trim();
  const { id, role } = await service.as(key).get("/v1/keys/current");
  expect(role).toBe("admin");

  const { stdout } = await keys("list");
  expect(stdout).toMatch(new RegExp(`${id} +admin .* night desk`));
  expect(stdout).not.toContain(key);

  expect((await keys("revoke", id)).code).toBe(0);
  expect((await service.as(key).send("GET", "/v1/depots")).status).toBe(401);
  const unknown = await keys("revoke", "0198c0de-0000-7000-8000-000000000000");
  expect(unknown).toMatchObject({ code: 2, stderr: expect.stringContaining("There is no key") });
});
