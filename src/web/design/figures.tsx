import type { VNode } from "preact";
import "./figures.css";

/** A few headline numbers, each under its name. */
export function Figures({ of }: { of: readonly (readonly [name: string, value: string])[] }): VNode {
  return (
    <dl class="figures">
      {of.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
