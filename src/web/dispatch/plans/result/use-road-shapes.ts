import type { Problem } from "../../../../model/problem.js";
import type { PlanShapes } from "../../../../store/plans/plan-shapes.js";
import { path } from "../../../client/api.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";
import type { TourPicture } from "./tour-scene.js";

/** The streets that a plan follows. Until they come, and if the road engine is down, the map draws straight lines. */
export function useRoadShapes(planId: string, { travel }: Problem): TourPicture["shapeOf"] {
  const api = useApi();
  return useLoad(async (): Promise<TourPicture["shapeOf"]> => {
    // A road engine's times are frozen as a matrix.
    if (travel.kind !== "matrix") return undefined;
    const { tours } = await api.get<PlanShapes>(path`/plans/${planId}/shapes`);
    return (crewId, siteId) => {
      const leg = tours.find((tour) => tour.crewId === crewId)?.legs.find(({ toSiteId }) => toSiteId === siteId);
      return leg?.line.map(([lat, lon]) => ({ lat, lon }));
    };
  }, [planId]).value;
}
