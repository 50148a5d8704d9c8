import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { plan } from "../../src/index.js";
import { BIN, runPiped } from "../support/piped-command.js";

const problem: any = {
  goal: { kind: "complete", quota: 1 },
  depot: { x: 0, y: 0 },
  travel: { kind: "plane" },
  sites: [
    { id: "a", name: "Café\u001b[2J", x: 1, y: 0, serviceSeconds: { samples: [5, 60] } },
    { id: "b", x: 2, y: 0, serviceSeconds: 10 },
  ],
};
const planOf = (input, ...flags) => runPiped(["plan", "-", ...flags], JSON.stringify(input));

describe("quotaroute plan", () => {
  it("prints a summary, the tour, and the table of jobs to accept", () => {
    const { status, stdout, stderr } = planOf(problem);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("Expected time: 10.5 s");
    expect(stdout).toMatch(/^1 +a +Café \[2J +0 +0:01 +100%/m);
    // Going on from a adds 2 s of driving and a job of 10 s.
    expect(stdout).toMatch(/^1 +a +0:12\n2 +b +any$/m);
  });

  it("prints the library's plan as JSON, with the paper's constants as given", () => {
    const { stdout } = planOf(problem, "--json", "--strategy", "paper", "--growth", "1.5", "--seed", "3");
    expect(JSON.parse(stdout)).toEqual(plan(problem, { strategy: "paper", seed: 3, paper: { growth: 1.5 } }));
  });

  it("adds a certificate when asked, or says that there is none", () => {
    const { certificate } = JSON.parse(planOf(problem, "--certify", "--json").stdout);
    expect(certificate).toEqual({ lowerBoundSeconds: expect.closeTo(10.5, 2), ratio: expect.closeTo(1, 2) });
    expect(planOf(problem, "--certify").stdout).toContain("At most 1% above the best possible");
    const { stdout, stderr } = planOf(problem, "--certify", "--json", "--time-limit", "0.001");
    expect(JSON.parse(stdout).certificate).toBeUndefined();
    expect(stderr).toContain("warning: No certificate: no bound above 0 could be proven.");
  });

  it("warns on stderr of a quota that cannot be met, and succeeds", () => {
    const { status, stdout, stderr } = planOf({ ...problem, goal: { kind: "complete", quota: 3 } }, "--json");
    expect([status, JSON.parse(stdout).forecast.chanceOfQuota]).toEqual([0, 0]);
    expect(stderr).toMatch(/^warning: .*quota/);
  });

  it.each([
    [["plan", "missing.json"], /missing\.json: there is no such file/],
    [["plan", "package.json"], /package\.json: .*goal/],
    [["plan", "examples/quotes.json", "--seed", "1.5"], /--seed.*whole number/],
    [["plan", "examples/quotes.json", "--effort", "huge"], /--effort.*quick, normal, thorough/],
    [["plan", "examples/quotes.json", "--growth", "1.5"], /--growth.*--strategy paper/],
    [["simulate", "examples/quotes.json", "--days", "0"], /--days/],
  ])("exits 2 with one message for %j", (args, message) => {
    const { status, stdout, stderr } = runPiped(args);
    expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
    expect(stderr).toMatch(message);
  });
});

describe("a plan that is larger than a pipe", () => {
  const sites = Array.from({ length: 600 }, (_, x) => ({ id: `${x}`.padEnd(200, "-"), x, y: 0, demand: 1 }));
  const large = { ...problem, goal: { kind: "collect", quota: 600 }, sites };
  const flags = ["--json", "--time-limit", "0.1"];

  it("is written to its end", () => {
    expect(JSON.parse(planOf(large, ...flags).stdout).tours[0].stops).toHaveLength(600);
  });

  it("ends quietly when its reader goes away", async () => {
    const child = spawn(process.execPath, [BIN, "plan", "-", ...flags]);
    child.stdin.end(JSON.stringify(large));
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect([status, stderr]).toEqual([0, ""]);
  });
});
