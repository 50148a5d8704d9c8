import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Brand } from "../../design/brand.js";
import { Button } from "../../design/button.js";
import { TextField } from "../../design/fields.js";
import { fragmentOf, readLink } from "../offline/link.js";
import type { Connection } from "../offline/sync.js";
import { useWords } from "../wording/words.js";

/** Stands in for a run that cannot be shown, and says why. */
export function NoRun({ because }: { because: Connection | "noLink" | "noStorage" }): VNode {
  const { opening, signal } = useWords();
  const [title, advice] = {
    noLink: [opening.noRoute, opening.noRouteAdvice],
    noStorage: [opening.noStorage, opening.noStorageAdvice],
    connecting: [opening.loading, opening.loadingAdvice],
    online: [opening.noRoute, opening.notStartedAdvice],
    offline: [signal.none, opening.noSignalAdvice],
    shutOut: [opening.deadLink, opening.deadLinkAdvice],
    outdated: [opening.outdated, opening.outdatedAdvice],
  }[because];
  const isLoading = because === "connecting";
  return (
    <main class="no-run">
      <Brand />
      {isLoading ? <strong role="status">{title}…</strong> : <h1>{title}</h1>}
      <p>{advice}</p>
      {!isLoading && <LinkEntry />}
    </main>
  );
}

/** An app on an iPhone's home screen is never opened by a link, so the day's link can be pasted in. */
export function LinkEntry(): VNode {
  const { opening } = useWords();
  const [text, setText] = useState("");
  const [isWrong, setWrong] = useState(false);
  function submit(event: Event): void {
    event.preventDefault();
    const link = readLink(text);
    if (link) location.hash = fragmentOf(link);
    setWrong(!link);
  }
  return (
    <form class="stack tight" onSubmit={submit}>
      <TextField label={opening.paste} value={text} onChange={setText} />
      {isWrong && (
        <p class="complaint" role="alert">
          {opening.notALink}
        </p>
      )}
      <Button>{opening.open}</Button>
    </form>
  );
}
