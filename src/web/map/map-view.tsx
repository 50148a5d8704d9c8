import type { LatLng, LeafletMouseEvent, Map as LeafletMap } from "leaflet";
import type { ComponentChildren, VNode } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import "leaflet/dist/leaflet.css";
import { addTiles, openMap } from "./open-map.js";
import { SceneCanvas } from "./scene-canvas.js";
import type { Position, Scene } from "./scene.js";
import { TilesContext } from "./tiles.js";
import { useBox } from "./use-box.js";
import { positionOf, usePin } from "./use-pin.js";
import "./map.css";

interface MapViewProps {
  label: string;
  scene: Scene;
  /** The view is fitted to the scene's frame whenever this changes, and is otherwise the user's. */
  frameKey?: string;
  pin?: Position;
  onSelect?: (dotId: string) => void;
  /** While given, a drag draws a box around dots, and does not move the map. */
  onSelectMany?: (dotIds: string[]) => void;
  /** While given, a click on the map or a drag of the pin picks a position. */
  onPick?: (position: Position) => void;
  /** The legend. */
  children?: ComponentChildren;
}

export function MapView(props: MapViewProps): VNode {
  const { label, scene, frameKey, pin, onSelect, onSelectMany, onPick, children } = props;
  const tiles = useContext(TilesContext);
  const element = useRef<HTMLDivElement>(null);
  const [{ map, canvas }, setOpened] = useState<{ map?: LeafletMap; canvas?: SceneCanvas }>({});
  const [note, setNote] = useState<{ title: string; x: number; y: number }>();

  useEffect(() => {
    if (!element.current) return undefined;
    const map = openMap(element.current);
    const observer = new ResizeObserver(() => map.invalidateSize());
    observer.observe(element.current);
    setOpened({ map, canvas: new SceneCanvas(map) });
    return () => {
      observer.disconnect();
      map.remove();
    };
  }, []);
  useEffect(() => void (map && tiles && addTiles(map, tiles.url)), [map, tiles]);
  useEffect(() => canvas?.frame(scene.frame), [canvas, frameKey]);
  useEffect(() => canvas?.show(scene), [canvas, scene]);
  usePin(map, pin, onPick);

  function selectAt(place: LatLng): void {
    const dot = canvas?.dotAt(place);
    if (dot) onSelect?.(dot.id);
  }
  useBox(
    map,
    onSelectMany && {
      onTap: selectAt,
      onBox: (isInside) => onSelectMany(scene.dots.filter(isInside).map(({ id }) => id)),
    },
  );

  useEffect(() => {
    if (!map || !canvas) return undefined;
    const listeners = {
      click: ({ latlng }: LeafletMouseEvent): void => {
        if (onPick) onPick(positionOf(latlng));
        else if (!onSelectMany) selectAt(latlng);
      },
      mousemove: ({ latlng }: LeafletMouseEvent): void => {
        const dot = canvas.dotAt(latlng);
        setNote(dot && { title: dot.title, ...map.latLngToContainerPoint([dot.lat, dot.lon]) });
      },
      mouseout: (): void => setNote(undefined),
      movestart: (): void => setNote(undefined),
    };
    map.on(listeners);
    return () => void map.off(listeners);
  }, [map, canvas, onPick, onSelect, onSelectMany]);

  return (
    <div class={`map ${onSelectMany ? "boxing" : onPick ? "picking" : note && onSelect ? "pointing" : ""}`}>
      <div ref={element} role="group" aria-label={label} />
      {children && <div class="map-legend">{children}</div>}
      {note && (
        <div class="map-note" style={{ left: `${note.x}px`, top: `${note.y}px` }}>
          {note.title}
        </div>
      )}
      {tiles && <div class="map-credit">{tiles.credit}</div>}
    </div>
  );
}
