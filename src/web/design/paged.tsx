import { ChevronLeft, ChevronRight } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useEntryState } from "../client/use-entry-state.js";
import { count } from "../words/amounts.js";
import { Button } from "./button.js";

interface PagedProps<Item> {
  items: readonly Item[];
  /** What the items are, in the plural. */
  noun: string;
  size?: number;
  /** For a list whose page must outlast it. */
  page?: { value: number; onChange: (page: number) => void };
  children: (shown: readonly Item[]) => ComponentChildren;
}

/** Shows a long list a page at a time, so that the document stays small however many items there are. */
export function Paged<Item>({ items, noun, size = 50, children, ...props }: PagedProps<Item>): VNode {
  const [value, onChange] = useEntryState<number>(`page of ${noun}`, 0);
  const { value: wanted, onChange: setPage } = props.page ?? { value, onChange };
  const lastPage = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, lastPage);
  const shown = items.slice(page * size, (page + 1) * size);
  return (
    <>
      {children(shown)}
      {lastPage > 0 && (
        <div class="row apart">
          <span class="soft small" aria-live="polite">
            {count(page * size + 1)} to {count(page * size + shown.length)} of {count(items.length)} {noun}
          </span>
          <div class="row">
            <Button icon={ChevronLeft} label={`Previous ${noun}`} disabled={!page} onClick={() => setPage(page - 1)} />
            <Button
              icon={ChevronRight}
              label={`Next ${noun}`}
              disabled={page === lastPage}
              onClick={() => setPage(page + 1)}
            />
          </div>
        </div>
      )}
    </>
  );
}
