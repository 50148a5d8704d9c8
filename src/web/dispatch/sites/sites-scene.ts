import type { Measure } from "../../../model/observation.js";
import { isOffOn } from "../../../model/site-record.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { ACCENT, BRAND, MUTED } from "../../design/palette.js";
import type { Dot, Scene } from "../../map/scene.js";
import { nameOf } from "../../words/sites.js";
import { localDate } from "../../words/times.js";
import { measureWords } from "./measures.js";

/** In pixels: a large site, where there is room. */
const FULL_RADIUS = 15;

/** A dot's area is in proportion to what its site tends to hold. The more sites there are, the smaller all are. */
export function sitesScene(
  depot: Depot,
  sites: readonly ShownSite[],
  measure: Measure,
  selected?: ReadonlySet<string>,
): Scene {
  const today = localDate(Date.now(), depot.timeZone);
  const words = measureWords(measure, depot.unit);
  const means = Float64Array.from(sites, ({ expected }) => expected[measure] ?? 0).sort();
  // Not the very largest, so that one giant does not shrink all the others to specks.
  const large = means[Math.floor(0.98 * means.length)] || 1;
  const fullRadius = Math.min(FULL_RADIUS, Math.max(3, 200 / Math.sqrt(sites.length)));

  const dots = sites.map((site): Dot => {
    const { id, lat, lon, doneAt } = site;
    const mean = site.expected[measure];
    const isIdle = mean === undefined || isOffOn(site, today) || (measure === "serviceSeconds" && doneAt !== undefined);
    return {
      id,
      lat,
      lon,
      title: mean === undefined ? nameOf(site) : `${nameOf(site)}: about ${words.value(mean)}`,
      radius: fullRadius * (mean === undefined ? 0.45 : Math.min(1.5, Math.max(0.22, Math.sqrt(mean / large)))),
      colour: isIdle ? MUTED : BRAND,
      opacity: isIdle ? 0.8 : 0.55,
      ...(selected?.has(id) && { colour: ACCENT, opacity: 0.9 }),
    };
  });
  dots.sort((a, b) => b.radius - a.radius);
  return { depot, dots, lines: [], frame: [depot, ...dots], growth: FULL_RADIUS / fullRadius };
}
