import { writeFileSync } from "node:fs";

/** A vitest reporter that leaves the counts for the last line of `npm test`. */
export default class CountReporter {
  onTestRunEnd(modules) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    writeFileSync(process.env.TEST_COUNTS_FILE, JSON.stringify({ passed: count("passed"), failed: count("failed") }));
  }
}
