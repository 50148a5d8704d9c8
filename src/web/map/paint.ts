import { INK } from "../design/palette.js";
import { withRoom } from "./label-room.js";
import type { Dot, Line, Position, Scene } from "./scene.js";

/** Where a position lies on the canvas, in CSS pixels. */
export type ToPixel = (position: Position) => { x: number; y: number };

/** A dot as it lies on the canvas. */
interface Placed {
  dot: Dot;
  x: number;
  y: number;
  radius: number;
}

/** A rim keeps large dots apart where they overlap. Small ones come in thousands, and go without. */
const LARGEST_WITHOUT_RIM = 4;

/** The size of a stop that has no room for its number. */
const CROWDED_RADIUS = 4;

/** `scale` multiplies the size of the dots that have no number. */
export function paint(pen: CanvasRenderingContext2D, scene: Scene, toPixel: ToPixel, scale: number): void {
  pen.lineJoin = pen.lineCap = "round";
  pen.font = `600 10px ${getComputedStyle(document.body).fontFamily}`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  const stops: Placed[] = [];
  for (const dot of scene.dots) {
    const { x, y } = toPixel(dot);
    const radius = dot.label === undefined ? scale * dot.radius : dot.radius;
    if (x < -radius || y < -radius || x > pen.canvas.width || y > pen.canvas.height) continue;
    if (dot.label === undefined) paintSite(pen, { dot, x, y, radius });
    else stops.push({ dot, x, y, radius });
  }
  for (const line of scene.lines) paintLine(pen, line, toPixel);
  const numbered = withRoom(stops.toReversed());
  for (const stop of stops) if (!numbered.has(stop)) paintStop(pen, { ...stop, radius: CROWDED_RADIUS });
  for (const stop of stops) if (numbered.has(stop)) paintStop(pen, stop, stop.dot.label);
  if (scene.depot) paintDepot(pen, toPixel(scene.depot));
}

function paintSite(pen: CanvasRenderingContext2D, { dot, x, y, radius }: Placed): void {
  disc(pen, x, y, radius, dot.colour, dot.opacity);
  if (radius <= LARGEST_WITHOUT_RIM) return;
  pen.strokeStyle = "#fff";
  pen.lineWidth = 1;
  pen.stroke();
}

function paintStop(pen: CanvasRenderingContext2D, { dot, x, y, radius }: Placed, label = ""): void {
  disc(pen, x, y, radius + 1.5, "#fff", 1);
  disc(pen, x, y, radius, dot.colour, dot.opacity);
  pen.globalAlpha = 1;
  pen.fillStyle = dot.opacity > 0.75 ? "#fff" : INK;
  pen.fillText(label, x, y + 0.5);
}

function paintLine(pen: CanvasRenderingContext2D, line: Line, toPixel: ToPixel): void {
  pen.beginPath();
  for (const { x, y } of line.points.map(toPixel)) pen.lineTo(x, y);
  pen.setLineDash(line.dashed ? [2, 6] : []);
  pen.globalAlpha = line.opacity;
  pen.strokeStyle = line.colour;
  pen.lineWidth = line.dashed ? 2 : 3;
  pen.stroke();
  pen.setLineDash([]);
}

/** A house, so that the depot differs from the sites by its shape. */
function paintDepot(pen: CanvasRenderingContext2D, { x, y }: { x: number; y: number }): void {
  const house = new Path2D(`M${x} ${y - 12}l11 9v12h-22v-12z`);
  pen.globalAlpha = 1;
  pen.strokeStyle = "#fff";
  pen.lineWidth = 4;
  pen.stroke(house);
  pen.fillStyle = INK;
  pen.fill(house);
  pen.fillStyle = "#fff";
  pen.fillRect(x - 2.5, y + 1, 5, 8);
}

function disc(pen: CanvasRenderingContext2D, x: number, y: number, radius: number, fill: string, alpha: number): void {
  pen.globalAlpha = alpha;
  pen.fillStyle = fill;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}
