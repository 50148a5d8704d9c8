import { divIcon, marker, type LatLng, type Map as LeafletMap } from "leaflet";
import { useEffect, useRef } from "preact/hooks";
import type { Position } from "./scene.js";

/** Rings one position, and brings it into view. With `onMove`, the ring can be dragged. */
export function usePin(map: LeafletMap | undefined, pin?: Position, onMove?: (to: Position) => void): void {
  const latestOnMove = useRef(onMove);
  latestOnMove.current = onMove;
  const draggable = onMove !== undefined;
  useEffect(() => {
    if (!map || !pin) return undefined;
    const icon = divIcon({ className: "map-pin", iconSize: [30, 30] });
    const ring = marker([pin.lat, pin.lon], { icon, draggable, interactive: draggable, keyboard: false }).addTo(map);
    ring.on("dragend", () => latestOnMove.current?.(positionOf(ring.getLatLng())));
    map.panInside(ring.getLatLng(), { padding: [48, 48], animate: false });
    return () => void ring.remove();
  }, [map, pin?.lat, pin?.lon, draggable]);
}

/** Six decimals are a tenth of a metre. */
export function positionOf(place: LatLng): Position {
  const { lat, lng } = place.wrap();
  return { lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) };
}
