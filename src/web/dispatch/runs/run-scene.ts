import { startOf } from "../../../model/crews.js";
import type { Stop } from "../../../model/plan.js";
import { isVisit } from "../../../model/report-kinds.js";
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
  const sitesOf = (ids: string[]): MappedSite[] => [...new Set(ids)].flatMap((id) => sites.get(id) ?? []);
  const stops: Dot[] = [];
  const lines: Line[] = [];

  bundles.forEach((bundle, index) => {
    const { crewId, problem, plan } = bundle;
    const colour = crewColour(index);
    const own = reports.filter((report) => (report.crewId ?? crewId) === crewId && isVisit(report));
    const behind = sitesOf(own.map(({ siteId }) => siteId));
    const likely = new Set(likelyStops(plan.tours[0]));
    const shown = stopsAhead(bundle, progress).filter((stop, place) => place < LEAST_AHEAD || likely.has(stop));
    const ahead = sitesOf(shown.map(({ siteId }) => siteId));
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

/** The stops to which a crew may still be sent, beginning with the one that it is headed for. */
export function stopsAhead({ crewId, problem, plan }: Bundle, { crews, reportedSiteIds }: RunProgress): Stop[] {
  const step = crews.find((crew) => crew.crewId === crewId)?.step;
  if (!step || step.action === "finish") return [];
  const closed = problem.sites.filter(({ open }) => open?.length === 0).map(({ id }) => id);
  const gone = new Set([...reportedSiteIds, ...closed]);
  const stops = plan.tours[0].stops.filter(({ siteId }) => !gone.has(siteId));
  const next = Math.max(
    0,
    stops.findIndex(({ siteId }) => step.action === "visit" && step.siteId === siteId),
  );
  return [...stops.slice(next), ...stops.slice(0, next)];
}

function dotOf(site: MappedSite): Pick<Dot, "id" | "lat" | "lon" | "title"> {
  return { id: site.id, lat: site.lat, lon: site.lon, title: nameOf(site) };
}
