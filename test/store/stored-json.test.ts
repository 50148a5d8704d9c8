import { expect, test } from "vitest";
import { z } from "zod";
import { plan } from "../../src/planner/plan.js";
import { decodePlan, decodeProblem } from "../../src/store/plans/decode.js";
import { decodeStored } from "../../src/store/stored-json.js";

const problem = {
  goal: { kind: "collect" as const, quota: 1 },
  depot: {},
  travel: {
    kind: "matrix" as const,
    seconds: [
      [0, 3],
      [4, 0],
    ],
  },
  sites: [{ id: "a", demand: 1 }],
};

test("a problem and its plan come back as they were stored, matrix and all", () => {
  const stored = JSON.stringify([problem, plan(problem)]);
  const [problemJson, planJson] = JSON.parse(stored) as unknown[];
  expect(JSON.stringify([decodeProblem(problemJson), decodePlan(planJson)])).toBe(stored);
});

test("what a newer release stored is refused by its version", () => {
  expect(() => decodePlan({ ...plan(problem), formatVersion: 99 })).toThrow(/plan has format version 99.*upgrade/);
  expect(() => decodeProblem({ ...problem, formatVersion: 99 })).toThrow(/problem has format version 99/);
});

test("damage is named by its place", () => {
  expect(() => decodeProblem({ ...problem, sites: [{ id: 7 }] })).toThrow('problem is damaged at "sites.0.id"');
});

test("a value past one of today's limits still opens", () => {
  const sites = [{ id: "a".repeat(1000), demand: { samples: [1e300] } }];
  expect(decodeProblem({ ...problem, sites }).sites).toEqual(sites);
});

test("an older version is upgraded, and today's is not", () => {
  const format = { name: "length", version: 2, schema: z.number(), upgrade: (km: unknown) => Number(km) * 1000 };
  expect([decodeStored(format, 3, 1), decodeStored(format, 3, 2)]).toEqual([3000, 3]);
});
