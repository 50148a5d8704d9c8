import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Axis } from "./axis.js";
import "./chart.css";

const MARGIN = { top: 10, right: 24, bottom: 22 };
/** About the width of one character of a tick's label, in pixels. */
const CHARACTER_WIDTH = 7;

/** Turns values into pixels. */
export interface Scales {
  x: (value: number) => number;
  y: (value: number) => number;
}

interface ChartProps {
  /** What the chart shows, for those who cannot see it. */
  summary: string;
  x: Axis;
  y: Axis;
  height?: number;
  /** Told the x value under the pointer, and undefined when it leaves. */
  onPoint?: (x: number | undefined) => void;
  children: (scales: Scales) => ComponentChildren;
}

/** The frame of every chart: grid lines and labels, drawn at the width that there is, so that text keeps its size. */
export function Chart({ summary, x, y, height = 150, onPoint, children }: ChartProps): VNode {
  const frame = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(400);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const left = 12 + CHARACTER_WIDTH * Math.max(...y.ticks.map((tick) => y.words(tick).length));
  const span = width - left - MARGIN.right;
  const floor = height - MARGIN.bottom;
  const scales: Scales = {
    x: (value) => left + (span * (value - x.from)) / (x.to - x.from),
    y: (value) => floor - ((floor - MARGIN.top) * (value - y.from)) / (y.to - y.from),
  };
  function point({ clientX }: PointerEvent): void {
    const share = (clientX - (frame.current?.getBoundingClientRect().left ?? 0) - left) / span;
    onPoint?.(x.from + (x.to - x.from) * Math.min(1, Math.max(0, share)));
  }

  return (
    <svg
      ref={frame}
      class="chart"
      height={height}
      role="img"
      aria-label={summary}
      onPointerMove={point}
      onPointerLeave={() => onPoint?.(undefined)}
    >
      {y.ticks.map((tick) => (
        <g transform={`translate(${left} ${scales.y(tick)})`}>
          <line class="grid" x2={span} />
          <text x={-8} dy="0.35em" text-anchor="end">
            {y.words(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <text x={scales.x(tick)} y={height - 4} text-anchor="middle">
          {x.words(tick)}
        </text>
      ))}
      {children(scales)}
    </svg>
  );
}
