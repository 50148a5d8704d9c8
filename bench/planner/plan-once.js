// Makes one plan with the built package, so that its time and memory are those that a user gets. JSON in, JSON out.
import { json } from "node:stream/consumers";
import { plan } from "../../dist/src/planner/plan.js";
import { baselinePlan } from "../../dist/src/planner/strategies/baseline-plan.js";

const { problem, method, options } = await json(process.stdin);
const began = performance.now();
const { forecast, tours } = ["best", "paper"].includes(method)
  ? plan(problem, { ...options, strategy: method })
  : baselinePlan(problem, method, options);

console.log(
  JSON.stringify({
    planningSeconds: (performance.now() - began) / 1000,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
    crewsOut: tours.filter(({ stops }) => stops.length > 0).length,
    forecast,
  }),
);
