import { Undo2 } from "lucide";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { LANGUAGE_CHOICES } from "../../../messages/languages.js";
import type { Report } from "../../../model/report.js";
import { Button } from "../../design/button.js";
import { Dialog } from "../../design/dialog.js";
import { Disclosure } from "../../design/disclosure.js";
import { SelectField, TextField } from "../../design/fields.js";
import { Badge } from "../../design/notice.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import { searchIn } from "../../words/search.js";
import type { Day } from "../day.js";
import { chosenForm, formOnReport, interrupted, isSameTask, type Form, type Task } from "../form/form.js";
import type { FormControls } from "../form/use-form.js";
import { useWords } from "../wording/words.js";
import { LinkEntry } from "./no-run.js";
import { SiteList } from "./site-list.js";

/** So few need no search. */
const FEW_SITES = 10;

interface StopsDialogProps {
  day: Day;
  unsentIds: ReadonlySet<string>;
  controls: FormControls;
  onClose: () => void;
}

/** The whole day: reports to change, and places to go to out of turn. */
export function StopsDialog({ day, unsentIds, controls, onClose }: StopsDialogProps): VNode {
  const words = useWords();
  const { list } = words;
  const { bundle, said, ahead, tips, siteOf } = day;
  const { form } = controls;
  const listed = new Set([...said.map(({ siteId }) => siteId), ...ahead.map(({ id }) => id)]);
  const all = useMemo(day.allSites, [day]);
  const search = useMemo(() => searchIn([...all, ...tips]), [all]);
  const [sought, setSought] = useState("");
  const found = new Set(search(sought).map(({ id }) => id));
  const isSought = ({ id }: { id: string }): boolean => sought === "" || found.has(id);
  const others = all.filter((site) => !listed.has(site.id) && isSought(site));

  const reported = said.filter(({ siteId }) => isSought(siteOf(siteId)));
  const underWay = form?.earlier ? form.resume : form;

  function open(next: Form): void {
    controls.show(next);
    onClose();
  }
  function choose(task: Task): void {
    open({ ...chosenForm(day, task), ...(underWay && isSameTask(task, underWay) && { entries: underWay.entries }) });
  }
  function reopen(report: Report): void {
    open({ ...formOnReport(day, report, words.typed), resume: interrupted(form) });
  }

  function line(report: Report): VNode {
    const content = (
      <>
        <span>{nameOf(siteOf(report.siteId))}</span>{" "}
        {unsentIds.has(report.id) && <Badge tone="warn">{list.unsent}</Badge>}{" "}
        <strong>{reportInWords(report, bundle.problem.goal, bundle.depot.unit, words)}</strong>
      </>
    );
    return report.kind === "unloaded" || report.kind === "break" ? (
      <li key={report.id}>
        <p class="stop">{content}</p>
        <Button
          tone="quiet"
          icon={Undo2}
          label={words.visit.takeBack}
          onClick={() => controls.takeBack(report, form)}
        />
      </li>
    ) : (
      <li key={report.id}>
        <button type="button" class="stop" onClick={() => reopen(report)}>
          {content}
        </button>
      </li>
    );
  }

  const visit = (siteId: string): void => choose({ action: "visit", siteId });
  return (
    <Dialog title={list.title} closeLabel={words.close} isForReading onClose={onClose}>
      {all.length > FEW_SITES && <TextField type="search" label={list.search} value={sought} onChange={setSought} />}
      {found.size === 0 && sought !== "" && <p>{list.noneFound}</p>}
      {reported.length > 0 && <h3>{list.reported}</h3>}
      <ul class="stops">{reported.map(line)}</ul>
      <SiteList title={list.ahead} sites={ahead.filter(isSought)} onChoose={({ id }) => visit(id)} />
      <SiteList
        title={words.unload.now}
        sites={tips.filter(isSought)}
        onChoose={({ id }) => choose({ action: "unload", siteId: id })}
      />
      <SiteList title={list.others} sites={others} onChoose={({ id }) => visit(id)} />
      <SelectField
        label={list.language}
        choices={LANGUAGE_CHOICES}
        value={words.language}
        onChange={words.setLanguage}
      />
      <Disclosure title={list.anotherRun}>
        <LinkEntry />
      </Disclosure>
    </Dialog>
  );
}
