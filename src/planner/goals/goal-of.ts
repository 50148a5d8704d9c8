import type { Instance } from "../instance.js";
import { CollectInVans } from "./collect-in-vans.js";
import { Collect } from "./collect.js";
import { Deferred } from "./deferred.js";
import type { Goal } from "./goal.js";
import { OnTheSpot } from "./on-the-spot.js";

const GOALS = { collect: Collect, onTheSpot: OnTheSpot, deferred: Deferred };

/** A goal keeps what it has worked out about the sites, so each instance has one. */
const known = new WeakMap<Instance, Goal>();

export function goalOf(instance: Instance): Goal {
  const goal = known.get(instance) ?? new (instance.hasVans ? CollectInVans : GOALS[instance.rule])(instance);
  known.set(instance, goal);
  return goal;
}
