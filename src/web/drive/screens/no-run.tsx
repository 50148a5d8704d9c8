import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Brand } from "../../design/brand.js";
import { Button } from "../../design/button.js";
import { TextField } from "../../design/fields.js";
import { fragmentOf, readLink } from "../offline/link.js";

/** Stands in for a run that cannot be shown, and says why. */
export function NoRun({ title, advice }: { title: string; advice: string }): VNode {
  return (
    <main class="no-run">
      <Brand />
      <h1>{title}</h1>
      <p>{advice}</p>
      <LinkEntry />
    </main>
  );
}

/** An app on an iPhone's home screen is never opened by a link, so the day's link can be pasted in. */
export function LinkEntry(): VNode {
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
      <TextField label="Paste a new link from dispatch" value={text} onChange={setText} />
      {isWrong && (
        <p class="complaint" role="alert">
          That is not a driver's link. Copy all of it.
        </p>
      )}
      <Button>Open</Button>
    </form>
  );
}
