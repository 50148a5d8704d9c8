import { control, latLngBounds, map as leafletMap, tileLayer, type Map as LeafletMap } from "leaflet";
import type { Position } from "./scene.js";

const MAX_ZOOM = 19;
/** A lone site is shown with its neighbourhood. */
const CLOSEST_FRAME_ZOOM = 15;

/** A map of the world with its controls. Leaflet's own credit line takes HTML, so the caller writes the credit. */
export function openMap(element: HTMLElement): LeafletMap {
  const map = leafletMap(element, {
    center: [25, 0],
    zoom: 2,
    maxZoom: MAX_ZOOM,
    zoomSnap: 0.25,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
  });
  control.zoom({ position: "topright" }).addTo(map);
  control.scale({ imperial: false }).addTo(map);
  return map;
}

export function addTiles(map: LeafletMap, url: string): void {
  // Public tile servers refuse requests that name no site. They are told the origin, and never a path or a fragment.
  tileLayer(url, { maxZoom: MAX_ZOOM, referrerPolicy: "origin" }).addTo(map);
}

export function frame(map: LeafletMap, positions: readonly Position[]): void {
  if (positions.length === 0) return;
  map.fitBounds(latLngBounds(positions.map(({ lat, lon }) => [lat, lon])), {
    paddingTopLeft: [32, 80],
    paddingBottomRight: [32, 24],
    maxZoom: CLOSEST_FRAME_ZOOM,
    animate: false,
  });
}
