import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { SplicedObjective } from "../../../src/planner/objective/spliced-objective.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { Proposer } from "../../../src/planner/search/proposer.js";
import { settingOf } from "../../../src/planner/setting.js";
import { Layout } from "../../../src/planner/sketch/layout.js";
import { secondsOfOrder, town } from "../../support/towns.js";

test.each(["bins", "prizes", "levels"] as const)("a draft costs what following every day gives, with %s", (kind) => {
  const problem = town(kind, 16, 3, 20);
  const setting = settingOf(instanceOf(problem));
  const objective = SplicedObjective.of(setting, setting.candidates)!;
  const layout = new Layout(setting);
  const proposer = new Proposer(layout, new Neighbours(setting), setting.candidates, seededRandom(1));
  const spelled = new Int32Array(16);

  let order = setting.candidates.slice(0, 8);
  for (let made = 0; made < 300;) {
    layout.cut(0, 0);
    for (const site of order) layout.append(0, site);
    objective.costOf([order], 0);
    if (!proposer.propose()) continue;
    const [draft] = proposer.move.drafts;
    const drafted = [...order.slice(0, draft.kept), ...spelled.subarray(0, draft.spell(spelled))];
    const ids = drafted.map((site) => setting.sites[site].id);
    expect(objective.costOfDraft(draft)).toBeCloseTo(secondsOfOrder(problem, ids), 6);
    if (++made % 3 === 0) order = drafted;
  }
});

test("a shortfall is paid for at its price", () => {
  const problem = { ...town("bins", 0, 1, 10), sites: [{ id: "a", x: 500, y: 530, demand: { samples: [4, 12] } }] };
  const objective = SplicedObjective.of(settingOf(instanceOf(problem)), [0])!;
  expect(objective.costOf([[0]], 100)).toBeCloseTo(60 + 0.5 * 6 * 100, 9);
});
