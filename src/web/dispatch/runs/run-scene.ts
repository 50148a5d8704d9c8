import { startOf } from "../../../model/crews.js";
import type { Report } from "../../../model/report.js";
import type { Bundle, RunProgress } from "../../../operations/runs/shown-run.js";
import type { StoredSite } from "../../../store/sites/site.js";
import { crewColour, MUTED } from "../../design/palette.js";
import type { Dot, Line, Position, Scene } from "../../map/scene.js";
import { nameOf } from "../../words/sites.js";
import { isOnMap, likelyStops } from "../plans/result/tour-scene.js";

/** Even a crew that has outrun its plan's likely stops is shown this many ahead. */
const LEAST_AHEAD = 3;

export type MappedSite = Pick<StoredSite, "id" | "name" | "lat" | "lon">;

interface RunPicture {
  depot: Position;
  sites: ReadonlyMap<string, MappedSite>;
  /** One for each crew, in the order of the progress. */
  bundles: readonly Bundle[];
  progress: RunProgress;
  /** The reports that still count, in order. */
  reports: readonly Report[];
}

/** Where each crew has been, in full colour, and where it is headed, faintly. */
export function runScene({ depot, sites, bundles, progress, reports }: RunPicture): Scene {
  const reported = new Set(progress.reportedSiteIds);
  const sitesOf = (ids: string[]): MappedSite[] => [...new Set(ids)].flatMap((id) => sites.get(id) ?? []);
  const stops: Dot[] = [];
  const lines: Line[] = [];

  bundles.forEach(({ crewId, problem, plan: { tours } }, index) => {
    const colour = crewColour(index);
    const own = reports.filter((report) => (report.crewId ?? crewId) === crewId && report.kind !== "declined");
    const behind = sitesOf(own.map(({ siteId }) => siteId));
    const isOpen = ({ siteId }: { siteId: string }): boolean => !reported.has(siteId);
    const isOut = progress.crews[index].step.action !== "finish";
    const shown = isOut ? Math.max(LEAST_AHEAD, likelyStops(tours[0]).filter(isOpen).length) : 0;
    const ahead = sitesOf(tours[0].stops.filter(isOpen).map(({ siteId }) => siteId)).slice(0, shown);
    const start = startOf(problem, problem.crews?.find(({ id }) => id === crewId) ?? { id: crewId });
    const driven = [isOnMap(start) ? start : depot, ...behind];

    lines.push({ points: driven, colour, opacity: 1 });
    lines.push({ points: [driven[driven.length - 1], ...ahead], colour, opacity: 0.7, dashed: true });
    [...behind, ...ahead].forEach((site, place) => {
      const opacity = place < behind.length ? 1 : 0.25;
      stops.push({ ...dotOf(site), radius: 9.5, colour, opacity, label: `${place + 1}` });
    });
  });

  const others = [...sites.values()].map((site) => ({ ...dotOf(site), radius: 2.5, colour: MUTED, opacity: 0.7 }));
  return { depot, dots: [...others, ...stops.reverse()], lines, frame: lines.flatMap(({ points }) => points) };
}

function dotOf(site: MappedSite): Pick<Dot, "id" | "lat" | "lon" | "title"> {
  return { id: site.id, lat: site.lat, lon: site.lon, title: nameOf(site) };
}
