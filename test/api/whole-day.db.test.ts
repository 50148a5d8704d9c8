import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { startTestService } from "../support/test-service.js";

const hasCurl = spawnSync("bash", ["-c", "curl --version"]).status === 0;

test.runIf(hasCurl || process.env.CI)("the day in docs/api.md runs as written, with the answers shown", async () => {
  const service = await startTestService();
  onTestFinished(() => service.close());
  const page = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
  const script = [...page.matchAll(/```sh\n(.*?)```/gs)].map(([, block]) => block).join("");

  const env = { PATH: process.env.PATH, API: `${service.origin}/v1`, KEY: service.adminKey };
  const { stdout } = await promisify(execFile)("bash", ["-euo", "pipefail", "-c", script], { env });

  const shown = [...script.matchAll(/^# (.*)$/gm)].map(([, answer]) => JSON.parse(answer));
  expect(
    stdout
      .trim()
      .split("\n")
      .map((answer) => JSON.parse(answer)),
  ).toMatchObject(shown);
  expect(shown.at(-1)).toMatchObject({ status: "finished" });
});
