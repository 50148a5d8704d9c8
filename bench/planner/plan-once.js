// Makes one plan with the built package, so that its time and memory are those that a user gets. JSON in, JSON out.
import { json } from "node:stream/consumers";
import { certify } from "../../dist/src/planner/bounds/certificate/certify.js";
import { plan } from "../../dist/src/planner/plan.js";
import { missedStopsOf } from "../../dist/src/planner/report/saving.js";
import { baselinePlan } from "../../dist/src/planner/strategies/baseline-plan.js";

const { problem, method, options, certified } = await json(process.stdin);
const began = performance.now();
let [lastHeard, longestSilence] = [began, 0];
const onProgress = () => {
  longestSilence = Math.max(longestSilence, performance.now() - lastHeard);
  lastHeard = performance.now();
};
const made = ["best", "paper"].includes(method)
  ? plan(problem, { ...options, strategy: method, onProgress })
  : baselinePlan(problem, method, options);
const planningSeconds = (performance.now() - began) / 1000;
const { forecast, tours } = made;

const beforeCertifying = process.cpuUsage();
const certificate = certified && {
  ratio: certify(problem, made).ratio,
  cpuSeconds: process.cpuUsage(beforeCertifying).user / 1e6,
};

console.log(
  JSON.stringify({
    planningSeconds,
    silentSeconds: longestSilence / 1000,
    certificate,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
    crewsOut: tours.filter(({ stops }) => stops.length > 0).length,
    forecast,
    missedStops: missedStopsOf(problem, made),
  }),
);
