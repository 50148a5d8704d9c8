import { expect, test } from "vitest";
import { createLog } from "../../../src/cli/service/log.js";

test("an error is logged with its cause, and without the secrets in it or hung on it", () => {
  let line = "";
  const log = createLog({ LOG_LEVEL: "info" }, { write: (written) => (line = written) });
  const cause = Object.assign(new Error("cannot reach redis://me:hunter2@cache:6379"), { args: ["AUTH", "hunter2"] });
  log.error({ err: new Error("refused qr_run_hunter2 and whsec_hunter2+/=", { cause }) }, "Failed");
  expect(line).not.toContain("hunter2");
  expect(JSON.parse(line).err).toMatchObject({
    message: "refused qr_run_[hidden] and whsec_[hidden]",
    cause: { message: "cannot reach redis://[hidden]@cache:6379" },
  });
});
