import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Report } from "../../../model/report.js";
import type { Day } from "../day.js";
import { addReport, lastOn, randomId, type Statement } from "../offline/add-report.js";
import type { Link } from "../offline/link.js";
import { nameOfRun } from "../offline/saved-run.js";
import { readKept, useKept } from "../../client/use-kept.js";
import type { OpenRun } from "../offline/use-run.js";
import { follow, type Focus } from "./follow.js";
import { formAfterUndo, isBlank, type Entries, type Form } from "./form.js";
import { keepPhoto } from "./photo.js";
import { usePosition, type Positioning } from "./use-position.js";

/** A second tap within this time is a bounce in the cab. It would report on a stop that the driver has not seen. */
const BOUNCE_MILLISECONDS = 400;

/** How a form is answered. */
export type Answer = Pick<Report, "kind" | "value" | "atLeast">;

export interface FormControls extends Focus {
  /** A report has just been made, and no other is taken yet. */
  isSettling: boolean;
  position: Positioning;
  /** Puts a form on the screen, or with none goes back to what the rules say. */
  show: (form: Form | undefined) => void;
  enter: (form: Form, entries: Entries) => void;
  /** Fails if the picture cannot be read or kept. */
  attach: (form: Form, picture: Blob) => Promise<void>;
  answer: (form: Form, answer: Answer) => void;
  endBreak: (siteId: string) => void;
  /** Withdraws a report, and goes on with `next`. */
  takeBack: (report: Report, next: Form | undefined) => void;
  undo: (report: Report) => void;
}

/** The form on the screen, which outlives a reload, and the ways in which the driver reports. */
export function useForm(link: Link, day: Day, apply: OpenRun["apply"]): FormControls {
  const [kept, keep] = useKept<Focus>(nameOfRun(link));
  const focus = useMemo(() => follow(kept ?? {}, day), [kept, day]);
  useLayoutEffect(() => void (focus !== kept && keep(focus)), [focus]);
  const [isSettling, setSettling] = useState(false);
  const isReporting = useRef(false);
  const position = usePosition();

  function alone(report: () => Promise<unknown>): void {
    if (isReporting.current) return;
    setSettling((isReporting.current = true));
    void report().finally(() => setTimeout(() => setSettling((isReporting.current = false)), BOUNCE_MILLISECONDS));
  }

  function answer(form: Form, said: Answer): void {
    const { siteId, after, earlier, isCorrection } = form;
    const { reason, note, photoId } = form.entries;
    const id = randomId();
    const statement = { id, siteId, ...said, reason, note: wellFormed(note), photoId };
    // A correction is often made somewhere else.
    const more = isCorrection ? { replaces: earlier?.id, position: earlier?.position } : { position: position.now() };
    alone(() => {
      keep({ form: { ...form, savedAs: id } });
      return apply(addReport(link, { ...statement, ...more }, after));
    });
  }

  function enter(form: Form, entries: Entries): void {
    keep({ ...focus, form: { ...form, entries: { ...form.entries, ...entries } } });
  }

  /** The form stays while the photo is shrunk, and cannot be saved without it. */
  async function attach(form: Form, picture: Blob): Promise<void> {
    const held: Form = { ...form, hold: "always" };
    keep({ form: held });
    setSettling(true);
    try {
      enter(held, { photoId: await keepPhoto(link, picture) });
    } finally {
      setSettling(false);
    }
  }

  /** For a report that has no form of its own. */
  function say(statement: Omit<Statement, "id">, next: Form | undefined): void {
    const after = lastOn(day.said, statement.siteId)?.id;
    alone(async () => {
      if (await apply(addReport(link, { id: randomId(), ...statement }, after))) keep({ form: next });
    });
  }

  function takeBack({ id, siteId }: Report, next: Form | undefined): void {
    say({ siteId, kind: "retracted", replaces: id }, next);
  }

  return {
    ...focus,
    isSettling,
    position,
    show: (form) => keep({ form }),
    enter,
    attach,
    answer,
    endBreak: (siteId) => say({ siteId, kind: "break" }, undefined),
    takeBack,
    undo: (report) => takeBack(report, formAfterUndo(day, report, focus.form)),
  };
}

/** Whether something was put into this run's form, and not saved. */
export function hasUnsavedEntries(link: Link): boolean {
  const form = readKept<Focus>(nameOfRun(link))?.form;
  return form !== undefined && !isBlank(form);
}

/** The service would refuse the amount along with a note that holds a NUL, or half of an emoji cut off at the limit. */
function wellFormed(note: string | undefined): string | undefined {
  return note?.replace(/[\0\p{Cs}]/gu, "").trim() || undefined;
}

/** What each screen with a form is given. */
export interface FormProps {
  day: Day;
  form: Form;
  controls: FormControls;
}
