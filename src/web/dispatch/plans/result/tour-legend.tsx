import type { VNode } from "preact";
import type { Tour } from "../../../../model/plan.js";
import { crewColour, MUTED, phaseColour } from "../../../design/palette.js";
import { Swatch } from "../../../design/swatch.js";
import { crewName } from "../../../words/sites.js";
import { fade } from "./tour-scene.js";

export function TourLegend({ tours }: { tours: readonly Tour[] }): VNode {
  const colour = tours.length > 1 ? crewColour(0) : phaseColour(2, 3);
  return (
    <>
      {tours.length > 1 ? (
        tours.map(({ crewId }, index) => (
          <span key={crewId}>
            <Swatch colour={crewColour(index)} />
            {crewName(crewId)}
          </span>
        ))
      ) : (
        <span>
          {[0, 1, 2].map((phase) => (
            <Swatch colour={phaseColour(phase, 3)} />
          ))}
          From first to last
        </span>
      )}
      <span>
        <Swatch colour={colour} opacity={fade(0.1)} />
        Seldom reached
      </span>
      <span>
        <Swatch colour={MUTED} />
        Not on the tour
      </span>
      <span>
        <span class="swatch dashed" />
        Usual way back
      </span>
    </>
  );
}
