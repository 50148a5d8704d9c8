import type { VNode } from "preact";
import { LANGUAGE_CHOICES, languageAmong, type Language } from "../../../../messages/languages.js";
import { useKept } from "../../../client/use-kept.js";
import { SelectField } from "../../../design/fields.js";

/** The language in which sheets are printed: the browser's, until the dispatcher picks another. */
export function useSheetLanguage(): [Language, (language: Language) => void] {
  const [picked, pick] = useKept<Language>("sheet-language");
  return [languageAmong([picked ?? "", ...navigator.languages]), pick];
}

export function SheetLanguageField(props: { value: Language; onChange: (language: Language) => void }): VNode {
  return <SelectField label="Language of the sheet" hint="Print uses it too." choices={LANGUAGE_CHOICES} {...props} />;
}
