import type { Appraisal } from "../../appraisal.js";
import { goalOf } from "../../goals/goal-of.js";
import { isCertain, isPlain, type Instance, type Quota, type Route, type Routes } from "../../instance.js";
import { FleetSurrogate } from "./fleet-surrogate.js";
import { PlainSurrogate } from "./plain-surrogate.js";
import { ShortCurve } from "./short-curve.js";
import type { Surrogate } from "./surrogate.js";

/** A rough surrogate that is true to the objective near `routes`, with those loaded. For `leeway`, see `FleetSurrogate`. */
export function surrogateOf(instance: Instance, appraisal: Appraisal, routes: Routes, leeway = 0): Surrogate {
  const curves = instance.quotas.map((quota) => curveOf(instance, appraisal, quota, routes));
  const surrogate = isPlain(instance)
    ? new PlainSurrogate(instance, appraisal, curves[0])
    : new FleetSurrogate(instance, appraisal, curves, leeway);
  surrogate.load(routes);
  return surrogate;
}

/** The curve for one quota, measured on the sites that `routes` send toward it. */
export function curveOf(
  instance: Instance,
  { worth }: Appraisal,
  { amount, crews }: Quota,
  routes: Routes,
): ShortCurve {
  const useful = (sites: Route): Route => sites.filter((site) => worth[site] > 0);
  const stops = crews.flatMap((crew) => routes[crew].map((site, position) => ({ site, position })));
  const own = useful(stops.sort((a, b) => a.position - b.position).map(({ site }) => site));
  const samples = goalOf(instance).samplesOf(own.length > 0 ? own : useful(instance.candidates), worth, amount);
  const sampled = samples.reduce((sum, sample) => sum + sample.worth, 0);
  if (samples.length === 0 || amount === 0 || isCertain(instance)) {
    return ShortCurve.step(amount / (instance.dayLevel.values[0] || 1), sampled / (samples.length || 1));
  }
  const onOffer = instance.candidates.reduce((sum, site) => sum + worth[site], 0);
  return ShortCurve.measure(samples, amount, instance.dayLevel, Math.min(onOffer, 20 * sampled));
}
