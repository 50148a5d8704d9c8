import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, runPiped } from "./support/piped-command.js";

const read = (file) => readFileSync(path.join(ROOT, file), "utf8");
const manual = readdirSync(`${ROOT}docs`, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
const commands = [...read("README.md").matchAll(/^npx quotaroute (.*)$/gm)].map(([, command]) => command);

test.each(commands)("the README's command runs with no warning: %s", (command) => {
  const { status, stdout, stderr } = runPiped([...command.split(" "), "--effort", "quick"]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(status).toBe(0);
  expect(stdout).toMatch(/means/);
});

test("every link within the manual leads to a file, and to a heading if it names one", () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replaceAll(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const links = ["README.md", ...manual.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
      page,
      file: target === "" ? page : path.join(path.dirname(page), target),
      anchor,
    })),
  );
  const isDead = ({ file, anchor }) =>
    !existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(isDead)).toEqual([]);
});
