import { Plus, Trash2 } from "lucide";
import type { VNode } from "preact";
import type { Crew } from "../../../../model/crew.js";
import { Button } from "../../../design/button.js";
import { TextField } from "../../../design/fields.js";
import { labelsFrom, labelsText, numberFrom, numberText } from "../../requests/typed.js";
import "./crews-field.css";

const HOUR = 3600;

export interface CrewDraft {
  id: string;
  shiftHours: string;
  quota: string;
  skills: string;
  start: string;
  end: string;
  /** The crew as it was stored. A start or an end that is a position is kept from it. */
  stored?: Crew;
}

export function crewDrafts(crews: readonly Crew[] | null | undefined): CrewDraft[] {
  return (crews?.length ? crews : [{ id: "1" }]).map((crew: Crew) => ({
    id: crew.id,
    shiftHours: numberText(crew.shiftSeconds, HOUR),
    quota: numberText(crew.quota),
    skills: labelsText(crew.skills),
    start: placeText(crew.start),
    end: placeText(crew.end),
    stored: crew,
  }));
}

export function crewsFrom(drafts: readonly CrewDraft[], withQuotas: boolean): Crew[] {
  return drafts.map(({ id, shiftHours, quota, skills, start, end, stored }) => ({
    id: id.trim(),
    shiftSeconds: numberFrom(shiftHours, HOUR),
    quota: withQuotas ? numberFrom(quota) : undefined,
    skills: labelsFrom(skills),
    start: start === placeText(stored?.start) ? stored?.start : placeFrom(start),
    end: end === placeText(stored?.end) ? stored?.end : placeFrom(end),
  }));
}

function placeText(place: Crew["start"]): string {
  if (typeof place !== "object") return place ?? "";
  return place.lat === undefined ? (place.id ?? "") : `${place.lat}, ${place.lon}`;
}

/** "45.5, -73.6" is a position, and anything else the id of a site. */
function placeFrom(text: string): Crew["start"] {
  const position = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text);
  return position ? { lat: Number(position[1]), lon: Number(position[2]) } : text.trim() || undefined;
}

interface CrewsFieldProps {
  value: CrewDraft[];
  onChange: (crews: CrewDraft[]) => void;
  /** Whether each crew is asked for a quota of its own. */
  withQuotas?: boolean;
}

export function CrewsField({ value: crews, onChange, withQuotas }: CrewsFieldProps): VNode {
  function add(): void {
    let number = crews.length + 1;
    while (crews.some(({ id }) => id === `${number}`)) number++;
    onChange([...crews, { ...crewDrafts([{ id: `${number}` }])[0], shiftHours: crews[0].shiftHours }]);
  }
  return (
    <div class="stack tight">
      {crews.map((crew, index) => {
        const bind = (
          name: Exclude<keyof CrewDraft, "stored">,
        ): { value: string; onChange: (text: string) => void } => ({
          value: crew[name],
          onChange: (text) => onChange(crews.with(index, { ...crew, [name]: text })),
        });
        return (
          <fieldset class="crew" aria-label={`Crew ${index + 1}`}>
            <div class="columns">
              <TextField label="Name" required {...bind("id")} />
              <TextField label="Shift (hours)" type="number" placeholder="No limit" {...bind("shiftHours")} />
              <TextField label="Skills" placeholder="None" {...bind("skills")} />
              <TextField label="Starts at" placeholder="The depot" {...bind("start")} />
              <TextField label="Ends at" placeholder="The depot" {...bind("end")} />
              {withQuotas && <TextField label="Own quota" type="number" required {...bind("quota")} />}
            </div>
            {crews.length > 1 && (
              <Button
                tone="quiet"
                icon={Trash2}
                label={`Remove crew ${index + 1}`}
                onClick={() => onChange(crews.toSpliced(index, 1))}
              />
            )}
          </fieldset>
        );
      })}
      <span class="hint">Put commas between skills. A start or an end is a site's id, or "latitude, longitude".</span>
      <div>
        <Button icon={Plus} onClick={add}>
          Add a crew
        </Button>
      </div>
    </div>
  );
}
