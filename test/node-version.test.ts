import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

function installOn(version: string) {
  const script = `Object.defineProperty(process.versions, "node", { value: "${version}" });
    (await import("./scripts/install.js")).installWhatIsMissing({ dev: true });`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  return { status, stderr };
}

test.each(["18.20.8", "20.18.3", "21.7.3", "22.11.0"])(
  "Node %s is refused in one line, before any install",
  (version) => {
    const stderr = `quotaroute needs Node 22.12 or later, or 20.19, and this is ${version}.\n`;
    expect(installOn(version)).toEqual({ status: 1, stderr });
  },
);

test.each(["20.19.0", "22.12.0", "24.0.0"])("Node %s is taken", (version) => {
  expect(installOn(version)).toEqual({ status: 0, stderr: "" });
});
