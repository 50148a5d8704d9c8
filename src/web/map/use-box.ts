import { latLngBounds, rectangle, type LatLng, type Map as LeafletMap } from "leaflet";
import { useEffect, useRef } from "preact/hooks";
import type { Position } from "./scene.js";

/** In pixels. A pointer that moves less than this has clicked. */
const LEAST_DRAG = 6;

export interface BoxListeners {
  onBox: (isInside: (position: Position) => boolean) => void;
  onTap: (place: LatLng) => void;
}

/** While there are listeners, a drag draws a box and does not move the map. */
export function useBox(map: LeafletMap | undefined, listeners?: BoxListeners): void {
  const latest = useRef(listeners);
  latest.current = listeners;
  const isOn = listeners !== undefined;
  useEffect(() => {
    if (!map || !isOn) return undefined;
    const element = map.getContainer();
    const box = rectangle(map.getBounds(), { className: "map-box", interactive: false });
    let start: PointerEvent | undefined;
    const boundsOf = (...corners: PointerEvent[]): ReturnType<typeof latLngBounds> =>
      latLngBounds(corners.map((corner) => map.mouseEventToLatLng(corner)));

    function press(event: PointerEvent): void {
      const isOnControl = event.target instanceof Element && event.target.closest(".leaflet-control");
      // A second finger begins a pinch.
      start = event.isPrimary && event.button === 0 && !isOnControl ? event : undefined;
      if (start) element.setPointerCapture(event.pointerId);
    }
    const move = (event: PointerEvent): void => void (start && box.setBounds(boundsOf(start, event)).addTo(map));
    const release = (event: PointerEvent): void => {
      box.remove();
      if (!start) return;
      const bounds = boundsOf(start, event);
      const isDrag = Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= LEAST_DRAG;
      start = undefined;
      if (isDrag) latest.current?.onBox(({ lat, lon }) => bounds.contains([lat, lon]));
      else latest.current?.onTap(bounds.getCenter());
    };

    const ending = new AbortController();
    element.addEventListener("pointerdown", press, ending);
    element.addEventListener("pointermove", move, ending);
    element.addEventListener("pointerup", release, ending);
    const handlers = [map.dragging, map.boxZoom, map.doubleClickZoom];
    for (const handler of handlers) handler.disable();
    return () => {
      ending.abort();
      box.remove();
      for (const handler of handlers) handler.enable();
    };
  }, [map, isOn]);
}
