// The planner's quality and speed on seeded problems, as Markdown.
//   npm run bench [-- SECTION... --seed N]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { adaptivitySection } from "./planner/sections/adaptivity.js";
import { certificatesSection } from "./planner/sections/certificates.js";
import { crewsSection } from "./planner/sections/crews.js";
import { effortSection } from "./planner/sections/effort.js";
import { extremesSection } from "./planner/sections/extremes.js";
import { limitsSection } from "./planner/sections/limits.js";
import { qualitySection } from "./planner/sections/quality.js";
import { savingSection } from "./planner/sections/saving.js";
import { scalingSection } from "./planner/sections/scaling.js";
import { vansSection } from "./planner/sections/vans.js";
import { nightSection, weeksSection } from "./planner/sections/weeks.js";

const SECTIONS = new Map(
  Object.entries({
    quality: qualitySection,
    saving: savingSection,
    certificates: certificatesSection,
    adaptivity: adaptivitySection,
    scaling: scalingSection,
    extremes: extremesSection,
    effort: effortSection,
    crews: crewsSection,
    vans: vansSection,
    limits: limitsSection,
    weeks: weeksSection,
    night: nightSection,
  }),
);

const { values, positionals } = parseArgs({
  options: { seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : [...SECTIONS.keys()];
if (!/^\d+$/.test(values.seed) || !names.every((name) => SECTIONS.has(name))) {
  console.error(`usage: npm run bench -- [${[...SECTIONS.keys()].join(" | ")}]... [--seed N]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}, seed ${values.seed}.`);
console.log("Each plan is made in a fresh process. Times in brackets are those of the planning call.");
for (const name of names) SECTIONS.get(name)?.(Number(values.seed));
