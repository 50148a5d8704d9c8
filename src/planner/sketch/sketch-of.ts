import { isPlain, type Orders, type Setting } from "../setting.js";
import { curveOf, type Appraisal } from "./appraisal.js";
import { CrewsSketch } from "./crews-sketch.js";
import { PlainSketch } from "./plain-sketch.js";
import type { Sketch } from "./sketch.js";

/** A sketch that is true to the objective near `orders`, with those loaded. For `leeway`, see `CrewsSketch`. */
export function sketchOf(setting: Setting, appraisal: Appraisal, orders: Orders, leeway = 0): Sketch {
  const curves = setting.quotas.map((quota) => curveOf(setting, appraisal, quota, orders));
  const sketch = isPlain(setting)
    ? new PlainSketch(setting, appraisal, curves[0])
    : new CrewsSketch(setting, appraisal, curves, leeway);
  sketch.load(orders);
  return sketch;
}
