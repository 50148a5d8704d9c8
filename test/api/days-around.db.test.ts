import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { dateAt } from "../support/made-up-history.js";
import { WORKDAYS } from "../support/situations.js";
import { openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
/** Day 0 is a Monday. */
let today = 0;
beforeAll(async () => {
  service = await startTestService({ now: () => new Date(`${dateAt(today)}T09:00:00Z`) });
});
beforeEach(() => void (today = 0));
afterAll(() => service.close());

const goal = { kind: "complete", quota: 0 };

test("a schedule plans only the depot's working days, and nothing if it has none of them", async () => {
  today = 4;
  await openStreet(service, "weekly", { a: { at: 100, serviceSeconds: 60 } }, { workingDays: WORKDAYS });
  const nextOf = async (more: object) =>
    (await service.post("/v1/schedules", { request: { depotId: "weekly", goal }, time: "22:00", ...more })).nextDate;
  expect([await nextOf({}), await nextOf({ weekdays: ["sun"] })]).toEqual([dateAt(7), undefined]);
});
