import { latLngBounds, svgOverlay, type LatLng, type Map as LeafletMap, type SVGOverlay } from "leaflet";
import { frame } from "./open-map.js";
import { paint, type ToPixel } from "./paint.js";
import type { Dot, Position, Scene } from "./scene.js";

/** How far the canvas reaches past each edge of the view, as a share of it, so that a short drag shows no blank. */
const OVERHANG = 0.25;
/** A dot is hit this many pixels outside its edge. */
const REACH = 6;
/** On a map less tall than this, as on a phone, the sites shrink with it. */
const FULL_SIZE_HEIGHT = 640;

/** Draws a whole scene on one canvas. Ten thousand markers, each an object of Leaflet's, would not pan smoothly. */
export class SceneCanvas {
  private readonly canvas = document.createElement("canvas");
  private readonly overlay: SVGOverlay;
  private scene: Scene = { dots: [], lines: [], frame: [] };
  private framedZoom = 0;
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

  /** Fits the view to some positions. */
  frame(positions: readonly Position[]): void {
    frame(this.map, positions);
    this.framedZoom = this.map.getZoom();
    this.repaint();
  }

  /** The dot nearest to a place, if the place is on it or close by. */
  dotAt(place: LatLng): Dot | undefined {
    const toPixel = this.pixelsFrom(this.map.project(place));
    const scale = this.dotScale();
    let nearest: Dot | undefined;
    let least = REACH;
    for (const dot of this.scene.dots) {
      const { x, y } = toPixel(dot);
      const gap = Math.sqrt(x * x + y * y) - dot.radius * (dot.label === undefined ? scale : 1);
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
    paint(pen, this.scene, this.pixelsFrom(corner), this.dotScale());
  }

  /** Dots grow half as fast as the gaps between them, so that closing in both parts them and shows their sizes. */
  private dotScale(): number {
    const growth = Math.min(this.scene.growth ?? 1, 2 ** ((this.map.getZoom() - this.framedZoom) / 2));
    return growth * Math.min(1, this.map.getSize().y / FULL_SIZE_HEIGHT);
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
