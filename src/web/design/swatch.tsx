import type { VNode } from "preact";
import "./swatch.css";

/** A dot of a colour, before the words that say what the colour means. */
export function Swatch({ colour, opacity }: { colour: string; opacity?: number }): VNode {
  return <span class="swatch" style={{ background: colour, opacity }} />;
}
