import { expect, test } from "vitest";
import { z } from "zod";
import { goalSchema } from "../../src/model/goal.js";
import { parse } from "../../src/model/parse.js";
import { effortSchema, seedSchema } from "../../src/model/plan-options.js";
import { amountSchema, dateSchema, idSchema, labelsSchema, latSchema } from "../../src/model/scalars.js";

test.each<[string, z.ZodType, unknown]>([
  ["must have at most 50 entries, not 1,051", labelsSchema, Array(1051).fill("a")],
  ["must not be empty", labelsSchema.min(1), []],
  ["must not be empty", idSchema, ""],
  ["must be at most 200 characters long, not 201", idSchema, "x".repeat(201)],
  ["must not be negative", amountSchema, -1],
  ["must be at most 1,000,000,000,000,000", amountSchema, 1e16],
  ["must be at least -90", latSchema, -91],
  ["must be more than 0", z.number().positive(), 0],
  ["must be a number", amountSchema, "12"],
  ["must be a whole number", seedSchema, 1.5],
  ["is required", amountSchema, undefined],
  ["must be quick, normal or thorough", effortSchema, "hard"],
  ["must be a real date, such as 2027-03-31", dateSchema, "2027-02-30"],
  ["must be true or false", z.boolean(), "yes"],
  ["must be collect or complete", goalSchema, { kind: "deliver" }],
  ["has a name that must not be empty", z.record(idSchema, z.string()), { "": "x" }],
])("a refusal says that the value %s", (message, schema, value) => {
  expect(() => parse(schema, value)).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ message })] }),
  );
});
