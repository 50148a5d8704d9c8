import fc from "fast-check";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, POLL, type Stage } from "../../support/browser.js";
import { depotWith, fill, phoneOnRun, press, sees, setSignal } from "../../support/page-actions.js";
import { AMOUNT, askForNews, countedOf, openStop, replan } from "../../support/phone-actions.js";

/** For a longer hunt, raise DAYS and the test's time-out. */
const DAYS = 2;
const NAMES = Array.from({ length: 12 }, (_, index) => `Bank ${String.fromCharCode(65 + index)}`);

const deed = fc.record({
  kind: fc.constantFrom(...(["type", "save", "save", "save", "undo", "reload", "signal", "replan", "open"] as const)),
  pick: fc.nat(NAMES.length - 1),
});

/** A driver who reads the heading when typing, trusts it from then on, and keeps a notebook of what was saved. */
class Driver {
  /** One line to a site, in the order of the visits. */
  readonly notebook: { site: string; amount: number }[] = [];
  private typed: { site: string; amount: number } | undefined;
  /** Where an undo has put them. They type there without looking again. */
  private standsAt: string | undefined;
  private hasSignal = true;
  private amounts = 0;

  constructor(
    private readonly stage: Stage,
    private readonly runId: string,
    private readonly phone: Page,
  ) {}

  async type() {
    const { phone } = this;
    const amount = ++this.amounts;
    // In one go, so that no news comes between the look and the typing.
    const heading = await phone.evaluate<string | undefined>(`{
      const field = document.querySelector(".number input");
      if (field) Object.assign(field, { value: ${amount} }).dispatchEvent(new Event("input"));
      field && document.querySelector("h1").textContent;
    }`);
    if (heading) this.typed = { site: this.typed?.site ?? this.standsAt ?? heading, amount };
  }

  async save() {
    if (!this.typed) await this.type();
    if (!this.typed) return;
    await press(this.phone, "Save");
    const earlier = this.notebook.find(({ site }) => site === this.typed!.site);
    if (earlier) earlier.amount = this.typed.amount;
    else this.notebook.push(this.typed);
    this.typed = this.standsAt = undefined;
    await this.seesTotal();
  }

  async undo() {
    if (this.notebook.length === 0) return;
    await press(this.phone, "Undo");
    this.standsAt = this.notebook.pop()!.site;
    this.typed = undefined;
    await this.seesTotal();
  }

  /** Goes to any site out of turn, which for one that is in the notebook is to correct it. */
  async open(pick: number) {
    if (this.typed) await this.save();
    await openStop(this.phone, NAMES[pick]);
    await fill(this.phone, { [AMOUNT]: ++this.amounts });
    this.typed = { site: NAMES[pick], amount: this.amounts };
  }

  async reload() {
    await this.phone.reload();
    await this.seesTotal();
  }

  signal() {
    return setSignal(this.phone, (this.hasSignal = !this.hasSignal));
  }

  /** Dispatch closes a stop: as often as not, the one where the driver is. */
  async replan(pick: number) {
    const here = NAMES.indexOf(await this.phone.getByRole("heading", { level: 1 }).innerText());
    const closeSiteIds = [`${pick % 2 === 0 && here >= 0 ? here : pick}`];
    await replan(this.stage, this.runId, { closeSiteIds });
    if (!this.hasSignal) return;
    await Promise.all([this.phone.waitForResponse(/bundle/), askForNews(this.phone)]);
  }

  async endDay() {
    if (this.typed) await this.save();
    if (!this.hasSignal) await this.signal();
    await sees(this.phone, "All sent");
  }

  private async seesTotal() {
    await sees(this.phone, new RegExp(`^${this.notebook.reduce((sum, { amount }) => sum + amount, 0)} of `));
    await this.phone.locator("fieldset:enabled").waitFor();
  }
}

describeInBrowser("one phone", (stage) => {
  test("under any mix of reports, undos, reloads, lost signal and replans, each amount is on its site, once", async () => {
    await depotWith(stage(), "any-day", Object.fromEntries(NAMES.map((name) => [name, { demand: 100 }])));
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    const day = fc.asyncProperty(fc.array(deed, { minLength: 25, maxLength: 25 }), async (deeds) => {
      const { run, phone } = await phoneOnRun(stage(), { depotId: "any-day", goal: { kind: "collect", quota: 900 } });
      await sees(phone, "All sent");
      await phone.waitForFunction(() => navigator.serviceWorker.controller);
      const driver = new Driver(stage(), run.id, phone);
      for (const { kind, pick } of deeds) await driver[kind](pick);
      await driver.endDay();

      const counted = async () => countedOf((await stage().api.get(`/v1/runs/${run.id}`)).reports, NAMES).sort();
      await expect.poll(counted, POLL).toEqual(driver.notebook.map(({ site, amount }) => `${site} ${amount}`).sort());
      await phone.context().close();
    });
    await fc.assert(day, { seed: 17, numRuns: DAYS, endOnFailure: true });
  });
});
