import { Camera, X } from "lucide";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { REPORT_LIMITS, REPORT_REASONS } from "../../../model/report-details.js";
import { Button } from "../../design/button.js";
import { Disclosure } from "../../design/disclosure.js";
import { CheckField, LongTextField, SelectField } from "../../design/fields.js";
import type { FormProps } from "../form/use-form.js";
import { useWords } from "../wording/words.js";

/** What may go with a report. It stays folded away on the days when all is well. */
export function TellMore({ form, controls: { enter, attach, position } }: FormProps): VNode {
  const { more } = useWords();
  const { reason, note = "", photoId } = form.entries;
  const picker = useRef<HTMLInputElement>(null);
  const [isBadPhoto, setBadPhoto] = useState(false);

  function pick(input: HTMLInputElement): void {
    const picture = input.files?.[0];
    setBadPhoto(false);
    if (picture) attach(form, picture).catch(() => setBadPhoto(true));
    input.value = "";
  }

  return (
    <Disclosure title={more.title} open={Boolean(reason ?? photoId ?? note)}>
      <SelectField
        label={more.reason}
        choices={[["", more.noReason], ...REPORT_REASONS.map((one) => [one, more.reasons[one]] as const)]}
        value={reason ?? ""}
        onChange={(chosen) => enter(form, { reason: chosen || undefined })}
      />
      <LongTextField
        label={more.note}
        value={note}
        onChange={(typed) => enter(form, { note: typed.slice(0, REPORT_LIMITS.noteLength) })}
      />
      <input ref={picker} hidden type="file" accept="image/*" onChange={(event) => pick(event.currentTarget)} />
      {photoId === undefined ? (
        <Button icon={Camera} onClick={() => picker.current?.click()}>
          {more.addPhoto}
        </Button>
      ) : (
        <Button icon={X} onClick={() => enter(form, { photoId: undefined })}>
          {more.removePhoto}
        </Button>
      )}
      {isBadPhoto && (
        <p class="complaint" role="alert">
          {more.badPhoto}
        </p>
      )}
      <CheckField
        label={more.position}
        hint={position.isRefused && more.noPosition}
        value={position.isOn}
        onChange={position.setOn}
      />
    </Disclosure>
  );
}
