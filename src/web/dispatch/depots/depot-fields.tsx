import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { STRAIGHT_LINE_DEFAULTS } from "../../../model/leg-seconds.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Disclosure } from "../../design/disclosure.js";
import { CheckField, SelectField, TextField, type Choices } from "../../design/fields.js";
import { CrewsField } from "../plans/request/crews-field.js";
import type { Bind } from "../requests/form.js";
import { PositionFields } from "../requests/position-fields.js";
import { hasOwnQuotas, type DepotDraft } from "./depot-draft.js";
import { WeeksFields } from "./weeks-fields.js";
import { LearnedTimesView } from "./learned-times.js";
import { TrafficField } from "./traffic-fields.js";

const TRAVEL_KINDS: Choices<DepotDraft["travelKind"]> = [
  ["straightLine", "By distance"],
  ["osrm", "Roads, by OSRM"],
  ["valhalla", "Roads, by Valhalla"],
];

export function DepotFields({ bind, stored }: { bind: Bind<DepotDraft>; stored?: Depot }): VNode {
  const zones = useMemo((): Choices<string> => {
    const names = new Set([bind("timeZone").value, "UTC", ...Intl.supportedValuesOf("timeZone")]);
    return [...names].sort().map((name) => [name, name.replaceAll("_", " ")]);
  }, []);
  const isByDistance = bind("travelKind").value === "straightLine";
  const kinds = stored?.travel?.kind === "matrix" ? [...TRAVEL_KINDS, ["matrix", "Own table"] as const] : TRAVEL_KINDS;
  return (
    <>
      <TextField label="Name" required field="name" {...bind("name")} />
      <PositionFields {...bind("position")} />
      <div class="columns">
        <SelectField label="Time zone" choices={zones} {...bind("timeZone")} />
        <TextField label="Unit" placeholder="kg, bikes, bags" field="unit" {...bind("unit")} />
      </div>
      <div class="columns">
        <TextField label="Crews set out at" type="time" required {...bind("startTime")} />
        <TextField
          label="Minutes at each stop"
          field="stopSeconds"
          type="number"
          placeholder="As learned"
          {...bind("stopMinutes")}
        />
      </div>
      <div class="columns">
        <SelectField label="Driving times" field="travel.kind" choices={kinds} {...bind("travelKind")} />
        {isByDistance && (
          <TextField
            label="Average speed (km/h)"
            type="number"
            placeholder={`${STRAIGHT_LINE_DEFAULTS.speedKmh}`}
            field="travel.speedKmh"
            {...bind("speedKmh")}
          />
        )}
      </div>
      <CheckField
        label="Sites fill up between visits"
        hint="Like bins and lockers: the longer since one was emptied, the more it holds."
        {...bind("fillsUp")}
      />
      <WeeksFields unit={bind("unit").value} fillsUp={bind("fillsUp").value} {...bind("weeks")} />
      <Disclosure title="Usual crews" open={(stored?.crews?.length ?? 0) > 1}>
        <CrewsField withQuotas={hasOwnQuotas(stored)} withVans unit={bind("unit").value} {...bind("crews")} />
      </Disclosure>
      <Disclosure title="Traffic" open={stored?.traffic !== undefined}>
        {stored && <LearnedTimesView depot={stored} />}
        <CheckField label="Plan with what the crews' reports show" {...bind("learnsTimes")} />
        <TrafficField {...bind("traffic")} />
        <span class="hint">A rush hour that you give is used in place of what was learned for those hours.</span>
      </Disclosure>
    </>
  );
}
