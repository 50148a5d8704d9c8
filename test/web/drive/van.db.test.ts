import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible } from "../../support/browser.js";
import {
  collect,
  depotWith,
  estimate,
  phoneOnRun,
  press,
  sees,
  seesHeading,
  setSignal,
} from "../../support/page-actions.js";

describeInBrowser("vans and breaks", (stage) => {
  test("a driver with no signal fills the van, unloads, and is sent back for the rest", async () => {
    await depotWith(stage(), "full", { Alder: { demand: { samples: [80, 150] }, required: true } });
    const tip = { name: "North tip", lat: 50.012, lon: 8 };
    const { run, phone } = await phoneOnRun(stage(), {
      depotId: "full",
      goal: { kind: "collect", quota: 150 },
      crews: [{ id: "1", capacity: 100, unloadSeconds: 300, unloadAt: [tip] }],
    });
    await sees(phone, "Room left: 100 kg");
    await phone.waitForFunction(() => navigator.serviceWorker.controller);
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    await setSignal(phone, false);

    await phone.getByLabel("I left more behind").check();
    await collect(phone, "Alder", 100);
    await seesHeading(phone, "North tip");
    await sees(phone, "Room left: 0 kg");
    expect(await phone.getByRole("link", { name: "Navigate" }).getAttribute("href")).toContain("50.012000,8.000000");
    await expectAccessible(phone);
    await press(phone, "Unloaded");
    await sees(phone, "Back for the rest");
    await press(phone, "Undo");
    await seesHeading(phone, "North tip");
    await press(phone, "Unloaded");
    await sees(phone, "Back for the rest");
    await phone.reload();
    await sees(phone, "Room left: 100 kg");
    await collect(phone, "Alder", 50);
    await sees(phone, "Quota met");

    await setSignal(phone, true);
    await sees(phone, "All sent");
    const { progress, reports } = await stage().api.get(`/v1/runs/${run.id}`);
    expect(reports.map(({ kind }) => kind)).toEqual(["visited", "unloaded", "retracted", "unloaded", "visited"]);
    expect(progress).toMatchObject({ achieved: 150, finished: true });
  });

  test("a crew that sets out later is told when, and takes its break before a job that would run past it", async () => {
    await depotWith(stage(), "rest", { Alder: { serviceSeconds: 7200 } });
    const { phone } = await phoneOnRun(stage(), {
      depotId: "rest",
      goal: { kind: "complete", quota: 1 },
      date: "2040-07-02",
      startTime: "08:00",
      crews: [
        {
          id: "1",
          startSeconds: 7200,
          shiftSeconds: 18_000,
          breaks: [{ seconds: 1800, fromSeconds: 10_800, toSeconds: 14_400 }],
        },
      ],
    });
    const setClock = (time: string) => phone.clock.setFixedTime(`2040-07-02T${time}:00+02:00`);
    await sees(phone, "You set out at 10:00");
    await sees(phone, "Shift ends 15:00");
    stage().excuse(/ERR_INTERNET_DISCONNECTED/);
    await setSignal(phone, false);

    await setClock("10:50");
    await estimate(phone, 120);
    await seesHeading(phone, "Take a break");
    expect(await phone.getByRole("main").innerText()).toMatch(/^Take a break\s+30 min\s+Not before 11:00/);
    await expectAccessible(phone);
    await setClock("11:30");
    await press(phone, "Break over");
    await seesHeading(phone, "Do it");
  });
});
