import fc from "fast-check";
import { expect, test } from "vitest";
import { shareQuota } from "../../../src/operations/runs/replan/share-quota.js";

const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);

test("what a crew leaves goes to the others by the time that they have, unless another steps in", () => {
  const staying = [
    { left: 5, seconds: 100 },
    { left: 0, seconds: 300 },
  ];
  expect(shareQuota(40, staying, [])).toEqual([15, 30]);
  expect(shareQuota(40, staying, [{ seconds: 50 }])).toEqual([5, 0, 40]);
  expect(
    shareQuota(
      0.5,
      [
        { left: 0, seconds: Infinity },
        { left: 0, seconds: Infinity },
      ],
      [],
    ),
  ).toEqual([0.25, 0.25]);
});

test("no job is lost, made up or split, however the crews change", () => {
  const [jobs, seconds] = [fc.nat(30), fc.constantFrom(0, 100, 7000, Infinity)];
  const holders = fc.array(fc.record({ left: jobs, seconds }), { maxLength: 4 });
  const others = fc.array(fc.record({ quota: fc.option(jobs, { nil: undefined }), seconds }), { maxLength: 3 });
  fc.assert(
    fc.property(jobs, holders, others, (freed, staying, newcomers) => {
      fc.pre(staying.length + newcomers.length > 0);
      const shares = shareQuota(freed, staying, newcomers);
      expect(total(shares)).toBe(freed + total(staying.map(({ left }) => left)));
      expect(shares.filter((share) => Number.isInteger(share) && share >= 0)).toHaveLength(
        staying.length + newcomers.length,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
