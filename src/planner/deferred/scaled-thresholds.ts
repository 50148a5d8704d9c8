import type { TourRules } from "../../rules/route.js";

const SCALES = [1, 0.85, 0.7, 0.55, 0.4, 1.5];

/**
 * The tours with their settle thresholds scaled in a few ways. The index knows nothing of other crews, or of a shift,
 * in which the time kept for a long job can cost two short ones, so the planner tries these on simulated days.
 */
export function withScaledThresholds(tours: readonly TourRules[]): TourRules[][] {
  return SCALES.map((scale) =>
    tours.map((tour) => ({
      ...tour,
      stops: tour.stops.map((stop) =>
        stop.settleUpToSeconds ? { ...stop, settleUpToSeconds: scale * stop.settleUpToSeconds } : stop,
      ),
    })),
  );
}
