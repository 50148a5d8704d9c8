import { jobsApart } from "../appraisal.js";
import type { Instance } from "../instance.js";
import { Timetable } from "./timetable.js";

/**
 * An empty timetable for each crew, which takes every stop that the crew can make on some day. Whether and when a van
 * must unload is left to chance, so here none does.
 */
export function quickestDays(instance: Instance): Timetable[] {
  const light = jobsApart(instance);
  return instance.vehicles.map((vehicle) =>
    new Timetable(instance, vehicle, vehicle.tips.length > 0 ? { ...light, loadShare: 0 } : light).fill([]),
  );
}
