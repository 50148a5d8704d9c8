import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { plan, simulate } from "../src/index.js";
import { ROOT, runPiped } from "./support/piped-command.js";

const read = (file) => readFileSync(`${ROOT}${file}`, "utf8");
const blockOf = (page, language) => new RegExp("```" + language + "\\n([^]*?)```").exec(read(page))![1];

it.each(readdirSync(`${ROOT}examples`).filter((name) => name.endsWith(".json")))(
  "%s is planned with no warning, and other days bear its forecast out",
  (name) => {
    const problem = JSON.parse(read(`examples/${name}`));
    const made = plan(problem, { effort: "quick" });
    const { seconds } = simulate(problem, made, { days: 3000, seed: 2 });
    expect(made.warnings).toEqual([]);
    expect(made.forecast.expectedSeconds).toBeGreaterThan(seconds.low);
    expect(made.forecast.expectedSeconds).toBeLessThan(seconds.high);
  },
);

it("plans the problem in the docs as they say", () => {
  const { tours, forecast } = plan(JSON.parse(blockOf("docs/problem.md", "json")));
  expect([tours[0].stops[0].siteId, forecast.expectedSeconds]).toEqual(["b", 4]);
});

it("plans the crews in the docs as they say", () => {
  const { tours } = plan(JSON.parse(blockOf("docs/crews.md", "json")));
  expect(tours.map(({ forecast }) => forecast.expectedSeconds)).toEqual([40 + 40, 10 + 5 + 10]);
});

it.each(["README.md", "docs/library.md"])("the program in %s prints what its comments say, and then ends", (page) => {
  const program = blockOf(page, "js");
  const printed = execFileSync(process.execPath, ["--input-type=module"], {
    cwd: ROOT,
    input: program,
    encoding: "utf8",
  });
  expect(printed.trim().split("\n")).toEqual(
    [...program.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, said]) => said),
  );
});

it("prints the plan that the command line's page shows", () => {
  const [, command, printed] = /^\$ quotaroute (.*)\n([^]*?)```/m.exec(read("docs/command-line.md"))!;
  expect(runPiped(command.split(" ")).stdout).toBe(printed);
});
