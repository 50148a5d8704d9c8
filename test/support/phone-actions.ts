import type { Page } from "playwright-core";
import type { Stage } from "./browser.js";
import { depotWith, phoneOnRun, press, seesHeading } from "./page-actions.js";
import { until } from "./until.js";

export const AMOUNT = "How much did you collect?";
export const BIN_NAMES = ["Alder", "Birch", "Cedar", "Damson", "Elm"];

/** A run for 100 kg among bins of 25, which ends at its last stop, so that its order is the sites' own. */
export async function driveBins(stage: Stage, depotId: string, request: object = {}) {
  await depotWith(stage, depotId, Object.fromEntries(BIN_NAMES.map((name) => [name, { demand: 25 }])));
  const goal = { kind: "collect", quota: 100 };
  const { run, phone } = await phoneOnRun(stage, { depotId, goal, returnToDepot: false, ...request });
  await seesHeading(phone, "Alder");
  const stored = async () => (await stage.api.get(`/v1/runs/${run.id}`)).reports;
  return { run, phone, stored, counted: async () => countedOf(await stored()) };
}

/** The amounts that nothing has replaced, as "Alder 30". */
export function countedOf(reports: any[], names = BIN_NAMES): string[] {
  const standing = reports.filter(
    ({ id, kind }) => kind === "visited" && !reports.some(({ replaces }) => replaces === id),
  );
  return standing.map(({ siteId, value }) => `${names[siteId]} ${value}`);
}

/** Taps a line of the list of stops. */
export async function openStop(phone: Page, name: string) {
  await press(phone, "All stops");
  await phone.getByRole("dialog").getByRole("button", { name }).last().click();
}

/** Has the phone ask for news now, and not in five seconds. */
export function askForNews(phone: Page) {
  return phone.evaluate("dispatchEvent(new Event('online'))");
}

/** Replans over the API, and gives the new plan's id once it is ready. */
export async function replan({ api }: Stage, runId: string, changes: object = {}): Promise<string> {
  const { id } = await api.post(`/v1/runs/${runId}/replan`, changes);
  await until("the replan is ready", async () => (await api.get(`/v1/plans/${id}`)).status === "ready");
  return id;
}
