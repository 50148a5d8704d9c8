import type { Locator, Page } from "playwright-core";
import { PHONE, type Stage } from "./browser.js";
import { until } from "./until.js";

/** What people do on the pages, by the words that they see. */

export function press(page: Page, name: string) {
  const options = { name, exact: true };
  const place = page.locator("dialog, body:not(:has(dialog))");
  return place.getByRole("button", options).or(place.getByRole("link", options)).first().click();
}

export function sees(page: Page, text: string | RegExp) {
  return page.getByText(text).filter({ visible: true }).first().waitFor();
}

export function seesHeading(page: Page, name: string | RegExp) {
  return page.getByRole("heading", { name, exact: true }).waitFor();
}

export async function fill(page: Page, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(label, { exact: true }).first().fill(String(value));
  }
}

/** Presses Tab until the control has the focus, and fails if it cannot be reached so. */
export async function tabTo(control: Locator) {
  await control.waitFor();
  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element.matches(":focus-visible"))) return;
    await control.page().keyboard.press("Tab");
  }
  throw new Error(`The keyboard does not reach ${control}`);
}

export async function dropFile(page: Page, lines: string[]) {
  const buffer = Buffer.from(lines.join("\n"));
  await page.locator("input[type=file]").setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer });
}

/** The driver types the amount found at a stop, once the page has sent them there. */
export async function collect(phone: Page, stop: string, amount: number | string) {
  await seesHeading(phone, stop);
  await fill(phone, { "How much did you collect?": amount });
  await press(phone, "Save");
}

export function setSignal(phone: Page, hasSignal: boolean) {
  return phone.context().setOffline(!hasSignal);
}

/** The driver types how long the job at a stop will take. */
export async function estimate(phone: Page, minutes: number) {
  await fill(phone, { "How long will the job take?": minutes });
  await press(phone, "Check");
}

/** Sites due north of the depot, about a kilometre apart, so that the best order is the order given. */
export async function depotWith(stage: Stage, id: string, sites: Record<string, object>) {
  await stage.api.put(`/v1/depots/${id}`, { lat: 50, lon: 8, unit: "kg", timeZone: "Europe/Berlin" });
  for (const [index, [name, site]] of Object.entries(sites).entries()) {
    await stage.api.put(`/v1/depots/${id}/sites/${index}`, { name, lat: 50.01 + index / 100, lon: 8, ...site });
  }
}

export async function readyPlan({ api }: Stage, request: object) {
  const { id } = await api.post("/v1/plans", { effort: "quick", ...request });
  await until("the plan is ready", async () => (await api.get(`/v1/plans/${id}`)).status === "ready");
  return id;
}

/** Plans and starts a run over the API, and opens its link on a phone. */
export async function phoneOnRun(stage: Stage, request: object) {
  const run = await stage.api.post(`/v1/plans/${await readyPlan(stage, request)}/runs`, {});
  return { run, phone: await stage.open(run.driverUrl, PHONE) };
}
