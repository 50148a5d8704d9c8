import { expect, test } from "vitest";
import { searchIn } from "../../../src/web/words/search.js";

const sites = [
  { id: "1", name: "St Mary’s Church" },
  { id: "2", name: "Saint-Étienne", address: "4 O'Neill Rd." },
  { id: "3", name: "Große Straße", notes: "Gate 4711", contact: "0555 01 00", fields: { Contract: "C-77" } },
].map((site) => ({ lat: 0, lon: 0, ...site }));

test.each([
  ["mary's", "1"],
  ["marys", "1"],
  ["Saint Mary", "1"],
  ["St. Mary", "1"],
  ["st etienne", "2"],
  ["o’neill road", "2"],
  ["grosse strasse", "3"],
  ["4711", "3"],
  ["05550100", "3"],
  ["c-77", "3"],
  ["saint nobody", ""],
  [" ", "123"],
])("%j finds the sites %j", (typed, ids) => {
  expect(searchIn(sites)(typed).map(({ id }) => id)).toEqual([...ids]);
});
