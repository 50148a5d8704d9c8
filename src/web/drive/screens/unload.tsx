import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import type { FormProps } from "../form/use-form.js";
import { useWords } from "../wording/words.js";
import { Destination } from "./destination.js";

/** Where to empty the van. */
export function Unload({ day, form, controls }: FormProps): VNode {
  const { unload } = useWords();
  return (
    <>
      <Destination day={day} leadIn={unload.next} place={day.siteOf(form.siteId)} />
      <section class="answers">
        <Button tone="primary" onClick={() => controls.answer(form, { kind: "unloaded" })}>
          {unload.done}
        </Button>
      </section>
    </>
  );
}
