import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import type { Change } from "../../store/plans/by-hand.js";
import type { Arrangement } from "./arrangement.js";
import { nearestPlace } from "./nearest-place.js";

/** Makes one change to the arrangement. `problem` has every site that is added, and `at` is the change's path. */
export function applyChange(problem: Problem, arrangement: Arrangement, change: Change, at: string): void {
  const { orders, pinned, dropped, unlikely } = arrangement;
  const { kind, siteId } = change;
  const refusal = (field: string, message: string): InputError => new InputError({ field: `${at}.${field}`, message });
  const [ownCrewId, ownOrder] = [...orders].find(([, order]) => order.includes(siteId)) ?? [];
  if (kind === "add" && ownOrder) throw refusal("siteId", `"${siteId}" is a stop already: move it, or pin it`);
  const isDroppable = kind === "drop" && problem.sites.some(({ id }) => id === siteId);
  if (kind !== "add" && !ownOrder && !isDroppable)
    throw refusal("siteId", `"${siteId}" is not one of the plan's stops`);

  if (kind === "pin" || kind === "add") pinned.add(siteId);
  if (kind === "unpin" || kind === "drop") pinned.delete(siteId);
  if (kind === "drop" || kind === "move") ownOrder?.splice(ownOrder.indexOf(siteId), 1);
  if (kind === "drop") dropped.add(siteId);
  if (change.kind !== "move" && change.kind !== "add") return;

  const { crewId = ownCrewId, position } = change;
  if (crewId !== undefined && !orders.has(crewId)) throw refusal("crewId", `the plan has no crew "${crewId}"`);
  const nearest = nearestPlace(problem, arrangement, siteId, crewId);
  orders.get(nearest.crewId)?.splice(position === undefined ? nearest.index : position - 1, 0, siteId);
  dropped.delete(siteId);
  unlikely.delete(siteId);
}
