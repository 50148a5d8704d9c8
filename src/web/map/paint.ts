import { INK } from "../design/palette.js";
import type { Dot, Line, Position, Scene } from "./scene.js";

/** Where a position lies on the canvas, in CSS pixels. */
export type ToPixel = (position: Position) => { x: number; y: number };

/** A rim keeps large dots apart where they overlap. Small ones come in thousands, and go without. */
const LARGEST_WITHOUT_RIM = 4;

/** On a canvas less tall than this, as on a phone, the sites shrink with it. */
const FULL_SIZE_HEIGHT = 800;

export function paint(pen: CanvasRenderingContext2D, scene: Scene, toPixel: ToPixel): void {
  pen.lineJoin = pen.lineCap = "round";
  pen.font = `600 10px ${getComputedStyle(document.body).fontFamily}`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  const scale = Math.min(1, pen.canvas.clientHeight / FULL_SIZE_HEIGHT);
  for (const dot of scene.dots) if (dot.label === undefined) paintDot(pen, dot, scale * dot.radius, toPixel);
  for (const line of scene.lines) paintLine(pen, line, toPixel);
  for (const dot of scene.dots) if (dot.label !== undefined) paintStop(pen, dot, toPixel);
  if (scene.depot) paintDepot(pen, toPixel(scene.depot));
}

function paintDot(pen: CanvasRenderingContext2D, dot: Dot, radius: number, toPixel: ToPixel): void {
  const { x, y } = toPixel(dot);
  if (x < -radius || y < -radius || x > pen.canvas.width || y > pen.canvas.height) return;
  disc(pen, x, y, radius, dot.colour, dot.opacity);
  if (radius <= LARGEST_WITHOUT_RIM) return;
  pen.strokeStyle = "#fff";
  pen.lineWidth = 1;
  pen.stroke();
}

function paintStop(pen: CanvasRenderingContext2D, dot: Dot, toPixel: ToPixel): void {
  const { x, y } = toPixel(dot);
  disc(pen, x, y, dot.radius + 1.5, "#fff", 1);
  disc(pen, x, y, dot.radius, dot.colour, dot.opacity);
  pen.globalAlpha = 1;
  pen.fillStyle = dot.opacity > 0.55 ? "#fff" : INK;
  pen.fillText(dot.label ?? "", x, y + 0.5);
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
