import { latLngBounds, svgOverlay, type LatLng, type Map as LeafletMap, type SVGOverlay } from "leaflet";
import { paint, type ToPixel } from "./paint.js";
import type { Dot, Position, Scene } from "./scene.js";

/** How far the canvas reaches past each edge of the view, as a share of it, so that a short drag shows no blank. */
const OVERHANG = 0.25;
/** A dot is hit this many pixels outside its edge. */
const REACH = 6;

/** Draws a whole scene on one canvas. Ten thousand markers, each an object of Leaflet's, would not pan smoothly. */
export class SceneCanvas {
  private readonly canvas = document.createElement("canvas");
  private readonly overlay: SVGOverlay;
  private scene: Scene = { dots: [], lines: [], frame: [] };
  /** Pixels at zoom 0. Any other zoom is then one multiplication away. */
  private readonly projected = new WeakMap<Position, { x: number; y: number }>();

  constructor(private readonly map: LeafletMap) {
    // The overlay takes any element, and moves and scales it through pans and zooms.
    this.overlay = svgOverlay(this.canvas as unknown as SVGElement, map.getBounds()).addTo(map);
    map.on("moveend", () => this.repaint());
  }

  show(scene: Scene): void {
    this.scene = scene;
    this.repaint();
  }

  /** The dot nearest to a place, if the place is on it or close by. */
  dotAt(place: LatLng): Dot | undefined {
    const toPixel = this.pixelsFrom(this.map.project(place));
    let nearest: Dot | undefined;
    let least = REACH;
    for (const dot of this.scene.dots) {
      const { x, y } = toPixel(dot);
      const gap = Math.sqrt(x * x + y * y) - dot.radius;
      if (gap <= least) [nearest, least] = [dot, gap];
    }
    return nearest;
  }

  private repaint(): void {
    const { map, canvas } = this;
    const size = map.getSize().multiplyBy(1 + 2 * OVERHANG);
    const corner = map.project(map.getCenter()).subtract(size.divideBy(2)).round();
    const density = Math.min(2, Math.max(1, devicePixelRatio));
    canvas.width = density * size.round().x;
    canvas.height = density * size.round().y;
    this.overlay.setBounds(latLngBounds(map.unproject(corner), map.unproject(corner.add(size.round()))));
    const pen = canvas.getContext("2d");
    if (!pen) return;
    pen.scale(density, density);
    paint(pen, this.scene, this.pixelsFrom(corner));
  }

  private pixelsFrom(origin: { x: number; y: number }): ToPixel {
    const scale = 2 ** this.map.getZoom();
    return (position) => {
      let point = this.projected.get(position);
      if (!point) this.projected.set(position, (point = this.map.project([position.lat, position.lon], 0)));
      return { x: point.x * scale - origin.x, y: point.y * scale - origin.y };
    };
  }
}
