import { expect, test } from "vitest";
import { mergeEdits } from "../../../../src/web/dispatch/requests/merge-edits.js";

const opened = { name: "Ash", notes: "Gate 1", tags: ["old", "big"], fields: { Lot: "1", Ward: "2" } };
const merge = (mine: object, theirs: object) =>
  mergeEdits<object>({ start: opened, seen: opened, mine: { ...opened, ...mine }, current: { ...opened, ...theirs } });

test("changes to different fields, tags and own fields are all kept", () => {
  const mine = { notes: undefined, tags: ["big", "mine"], fields: { Lot: "9", Ward: "2" } };
  const theirs = { name: "Elm", contact: "555", tags: ["old", "theirs"], fields: { Lot: "1" } };
  expect(merge(mine, theirs)).toEqual({
    merged: { name: "Elm", contact: "555", tags: ["theirs", "mine"], fields: { Lot: "9" } },
    clashes: [],
  });
});

test("two changes to one field clash, unless they agree", () => {
  const mine = { name: "Elm", notes: "Gate 2", fields: { Ward: "2" } };
  expect(merge(mine, { name: "Elm", notes: "Gate 3", fields: { Lot: "7", Ward: "2" } }).clashes).toEqual([
    { path: ["notes"], theirs: "Gate 3" },
    { path: ["fields", "Lot"], theirs: "7" },
  ]);
});

test("what a form cannot show as it is stays as stored, while nobody touches it", () => {
  const [stored, typed] = [
    { tags: ["a,b"], stopSeconds: 100 },
    { tags: ["a", "b"], stopSeconds: 100.0000000002 },
  ];
  expect(mergeEdits({ start: typed, mine: typed, seen: stored, current: stored }).merged).toEqual(stored);
});
