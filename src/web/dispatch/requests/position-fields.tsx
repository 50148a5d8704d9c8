import type { VNode } from "preact";
import { TextField } from "../../design/fields.js";
import type { Position } from "../../map/scene.js";
import { numberFrom, numberText } from "./typed.js";

export interface PositionDraft {
  lat: string;
  lon: string;
}

export function positionDraft(position?: Position): PositionDraft {
  return { lat: numberText(position?.lat), lon: numberText(position?.lon) };
}

/** The position, once both of its numbers are typed and lie on the earth. */
export function positionFrom(draft: PositionDraft): Position | undefined {
  const [lat = NaN, lon = NaN] = [numberFrom(draft.lat), numberFrom(draft.lon)];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

export function PositionFields(props: { value: PositionDraft; onChange: (draft: PositionDraft) => void }): VNode {
  const { value, onChange } = props;
  const field = (label: string, name: keyof PositionDraft, limit: number): VNode => (
    <TextField
      label={label}
      field={name}
      type="number"
      required
      min={-limit}
      max={limit}
      value={value[name]}
      onChange={(text) => onChange({ ...value, [name]: text })}
    />
  );
  return (
    <div>
      <div class="columns">
        {field("Latitude", "lat", 90)}
        {field("Longitude", "lon", 180)}
      </div>
      <span class="hint">Or click on the map, or drag the ring.</span>
    </div>
  );
}
