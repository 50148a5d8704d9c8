import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import { BRAND } from "../../design/palette.js";
import { Swatch } from "../../design/swatch.js";
import type { SiteView } from "./use-site-view.js";

export function SitesLegend({ view: { measure, known, showMeasure } }: { view: SiteView }): VNode {
  return (
    <>
      <span>
        <Swatch colour={BRAND} opacity={0.55} />
        {measure === "demand" ? "Larger sites tend to hold more" : "Larger sites tend to take longer"}
      </span>
      {known.length > 1 && (
        <Button tone="quiet" onClick={() => showMeasure(known.find((other) => other !== measure))}>
          {measure === "demand" ? "Show job times" : "Show amounts"}
        </Button>
      )}
    </>
  );
}
