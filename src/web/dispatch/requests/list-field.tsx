import { Plus, Trash2 } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { Button } from "../../design/button.js";
import type { Bind } from "./form.js";
import "./list-field.css";

interface ListFieldProps<Item> {
  /** What one item is called, in lower case: "break". */
  noun: string;
  value: Item[];
  onChange: (items: Item[]) => void;
  newItem: () => Item;
  /** The fewest items that there may be. */
  least?: number;
  children: (bind: Bind<Item>, item: Item, index: number) => ComponentChildren;
}

/** A list of like things, each with fields of its own, that can be added to and taken from. */
export function ListField<Item>({
  noun,
  value: items,
  onChange,
  newItem,
  least = 0,
  children,
}: ListFieldProps<Item>): VNode {
  return (
    <div class="stack tight">
      {items.map((item, index) => (
        <fieldset class="list-item" aria-label={`${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`}>
          <div class="stack tight">
            {children(
              (name) => ({
                value: item[name],
                onChange: (value) => onChange(items.with(index, { ...item, [name]: value })),
              }),
              item,
              index,
            )}
          </div>
          {items.length > least && (
            <Button
              tone="quiet"
              icon={Trash2}
              label={`Remove ${noun} ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            />
          )}
        </fieldset>
      ))}
      <div>
        <Button icon={Plus} onClick={() => onChange([...items, newItem()])}>
          Add a {noun}
        </Button>
      </div>
    </div>
  );
}
