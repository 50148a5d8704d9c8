import { expect, it } from "vitest";
import { plan } from "../../../src/index.js";
import { seededRandom } from "../../../src/model/random.js";
import { expectedByDriving } from "../../support/drive-days.js";
import { handMadeRun } from "../../support/hand-made-run.js";

const deferred = (quota, sites, more = {}) =>
  handMadeRun({ goal: { kind: "complete", quota, selection: "deferred" }, sites, ...more }).problem;
const idsOf = ({ stops }) => stops.map(({ siteId }) => siteId);

it("looks at a long shot first where the safe job can still be taken afterwards", () => {
  // The long shot has the higher mean, but the lower index: 40 s against 120 s.
  const seconds = [
    [0, 10, 10],
    [10, 0, 20],
    [10, 20, 0],
  ];
  const sites = { safe: { x: 0, serviceSeconds: 100 }, shot: { x: 0, serviceSeconds: { samples: [0, 1000] } } };
  const problem = deferred(1, sites, { travel: { kind: "matrix", seconds } });
  const made = plan(problem);
  expect(idsOf(made.tours[0])).toEqual(["shot", "safe"]);
  expect(expectedByDriving(problem, made).seconds).toBe(20 + (20 + 100) / 2);
});

it("heads for a far run of stops whose every site has a worse index than the near one", () => {
  // Alone, a far site pays above 600 / 0.5 = 1,200 s. All four cost 600 s, and find nothing one day in sixteen.
  const far = { x: 300, serviceSeconds: { samples: [0, 5000] } };
  const problem = deferred(1, { near: { x: -10, serviceSeconds: 900 }, a: far, b: far, c: far, d: far });
  expect(expectedByDriving(problem, plan(problem)).seconds).toBe(600 + (20 + 900) / 16);
});

it("stays home where no job is worth its drive", () => {
  const sites = { a: { x: 100, serviceSeconds: { samples: [10, 500] } }, b: { x: -90, serviceSeconds: 40 } };
  expect(plan(deferred(1, sites, { shortfallSecondsPerUnit: 150 })).tours[0].stops).toEqual([]);
});

it.each([
  ["quotas of their own", 2],
  ["a shared quota", undefined],
])("gives crews with %s and shifts separate tours that reach it", (_, quota) => {
  const random = seededRandom(1);
  const site = () => ({ x: 400 * random() - 200, serviceSeconds: { samples: [100, 200 + 300 * random()] } });
  const sites = Object.fromEntries(Array.from({ length: 16 }, (_, index) => [`s${index}`, site()]));
  const crews = ["1", "2"].map((id) => ({ id, quota, shiftSeconds: 1200 }));
  const { tours, forecast } = plan(deferred(4, sites, { crews }), { effort: "quick" });
  expect(new Set(tours.flatMap(idsOf)).size).toBe(tours.flatMap(idsOf).length);
  expect(forecast.chanceOfQuota).toBeGreaterThan(0.99);
  expect(forecast.doneBy.at(-1)!.seconds).toBeLessThanOrEqual(1200);
});
