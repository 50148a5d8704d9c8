/** An id made from a name, that none of `taken` has: saving under an id that is in use would replace its owner. */
export function freeId(name: string, taken: readonly { id: string }[]): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["unnamed"];
  const stem = [...words.join("-")].slice(0, 60).join("");
  const used = new Set(taken.map(({ id }) => id));
  let id = stem;
  for (let number = 2; used.has(id); number++) id = `${stem}-${number}`;
  return id;
}
