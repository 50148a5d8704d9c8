import { makePlan } from "../../src/operations/plans/make-plan.js";
import { settleRun } from "../../src/operations/runs/settle-run.js";
import { driveRun, openStreet } from "./street.js";
import type { TestService } from "./test-service.js";

/** Does the plan worker's job, for a service that has no workers, and gives the plan. */
export async function makeNow(service: TestService, id: string) {
  await makePlan(service.context, id, new AbortController().signal);
  return service.get(`/v1/plans/${id}`);
}

/** A run on a new street, whose every replan is made at once. */
export async function runOnStreet(service: TestService, depotId: string, sites: any, request: object, start?: object) {
  await openStreet(service, depotId, sites);
  const plan = await makeNow(service, (await service.post("/v1/plans", { depotId, effort: "quick", ...request })).id);
  const run = await driveRun(service, plan.id, start);
  return {
    ...run,
    plan,
    async replan(change: object = {}) {
      const made = await makeNow(service, (await service.post(`${run.path}/replan`, change)).id);
      await settleRun(service.context, run.id);
      return { ...made, problem: await service.get(`/v1/plans/${made.id}/problem`) };
    },
    /** A crew does as it is told, and finds `value` everywhere. Gives the sites that it was sent to. */
    async driveOn(crewId: string, value: number) {
      const phone = service.as((await service.post(`${run.path}/crews/${crewId}/token`)).token);
      const send = async (...reports: object[]) => (await phone.post(`${run.path}/reports`, { reports })).step;
      const visited: string[] = [];
      for (let step = await send(); step.siteId !== undefined;) {
        const kind = { visit: "visited", serve: "served", unload: "unloaded", break: "break" }[step.action as string];
        if (kind === "visited") visited.push(step.siteId);
        step = await send({ id: crypto.randomUUID(), siteId: step.siteId, kind, ...(kind === "visited" && { value }) });
      }
      return visited;
    },
  };
}
